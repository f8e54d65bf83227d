import { fileURLToPath } from "node:url"
import { build } from "esbuild"

const root = fileURLToPath(new URL("../..", import.meta.url))
const bundles = new Map()

/** Bundles TSX `source` for a page; imports resolve from the project's root. Its exports become globals. */
export function bundle(source, options = {}) {
  const key = source + JSON.stringify(options)
  if (!bundles.has(key)) {
    const result = build({
      stdin: { contents: source, loader: "tsx", resolveDir: root },
      tsconfig: `${root}tsconfig.json`,
      define: { "process.env.NODE_ENV": '"development"' },
      bundle: true,
      write: false,
      logLevel: "silent",
      globalName: "exported",
      footer: { js: "if (typeof exported === 'object') Object.assign(globalThis, exported)" },
      ...options,
    })
    bundles.set(
      key,
      result.then(({ outputFiles }) => outputFiles[0].text),
    )
  }
  return bundles.get(key)
}

/** Shows `html` in an empty page and runs `source` there. By default the runtime is the global `keyspring`. */
export async function openBlankPage(page, html, source = 'export * as keyspring from "keyspring"') {
  await page.goto("about:blank")
  await page.setContent(`<!doctype html><style>body { margin: 0 }</style><body>${html}`)
  if (source) await page.addScriptTag({ content: await bundle(source) })
}
