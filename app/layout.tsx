import type { Metadata } from "next"
import type { ReactNode } from "react"
import "./globals.css"

export const metadata: Metadata = {
  title: { default: "Keyspring", template: "%s · Keyspring" },
  description:
    "Lay out keyframes, tune a spring by feel, and copy code that moves exactly as the preview did.",
}

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <body>{children}</body>
    </html>
  )
}
