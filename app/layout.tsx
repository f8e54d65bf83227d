import type { Metadata } from "next"
import type { ReactNode } from "react"
import { THEME_SCRIPT } from "@/components/shell/theme-script.ts"
import { Toaster } from "@/components/ui/toaster.tsx"
import { TooltipProvider } from "@/components/ui/tooltip.tsx"
import "./globals.css"

export const metadata: Metadata = {
  icons: "icon.svg",
  title: { default: "Keyspring", template: "%s · Keyspring" },
  description: "Lay out keyframes, tune a spring by feel, and copy code that moves as the preview did.",
}

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
      </head>
      <body>
        <TooltipProvider>
          {children}
          <Toaster />
        </TooltipProvider>
      </body>
    </html>
  )
}
