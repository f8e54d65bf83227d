// The files of small projects that use the installed runtime.
import { readFileSync } from "node:fs"

/** A document as the editor saves it, scene and all. */
const SAVED = readFileSync(new URL("../../presets/pop-in.json", import.meta.url), "utf8")

const SAMPLE = `import { sample } from "keyspring"
import preset from "keyspring/presets/fade-in-up"

if (sample(preset, 0).card.y !== 24) throw new Error("The preset does not start where it should")
`

const COMPONENT = `"use client"

import { motion, useClip } from "keyspring/react"
import preset from "./preset.json"

export default function App() {
  const { ref } = useClip<HTMLParagraphElement>(preset)
  return (
    <motion.div id="box" animate={{ x: 200 }}>
      <p ref={ref}>Hello</p>
    </motion.div>
  )
}
`

export const CONSUMERS = {
  node: {
    "check.js": SAMPLE,
    "check.ts": `${SAMPLE}\n// @ts-expect-error A time is a number.\nsample(preset, "soon")\n`,
  },
  vite: {
    "index.html": '<!doctype html><div id="root"></div><script type="module" src="/main.tsx"></script>',
    "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx" } }',
    "app.tsx": COMPONENT,
    "preset.json": SAVED,
    "main.tsx": `import { createRoot } from "react-dom/client"
import App from "./app"

createRoot(document.getElementById("root")!).render(<App />)
`,
  },
  next: {
    "next.config.js": 'export default { output: "export" }',
    "app/page.tsx": COMPONENT,
    "app/preset.json": SAVED,
    "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
  return <html><body>{children}</body></html>
}
`,
  },
}
