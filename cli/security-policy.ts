import { createHash } from "node:crypto"
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { loopbackOrigins } from "./project/guards.ts"

/** Pages under this path run generated or edited code. They are sandboxed, so they cannot reach the app's data. */
export const FRAMES_PATH = "/frames/"

const NOTHING_FROM_OUTSIDE = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
]

/** The policy of a frame that is served from `host`. In a sandbox, WebKit's `'self'` matches nothing, so the host is named. */
function framePolicy(host = ""): string {
  const own = /^[\w.-]+(:\d+)?$/.test(host) ? `'self' http://${host} https://${host}` : "'self'"
  return [
    ...NOTHING_FROM_OUTSIDE,
    "script-src 'self' 'unsafe-inline' 'unsafe-eval' blob:",
    "sandbox allow-scripts allow-forms",
  ]
    .join("; ")
    .replaceAll("'self'", own)
}

/** The Sass compiler makes functions from its own strings. Its worker may do that, and can load or reach nothing. */
const SASS_POLICY = "default-src 'none'; script-src 'unsafe-eval'"

/** The policy of the file at `path`, unless it is the app's. */
export function ownPolicy(path: string, host?: string): string | undefined {
  if (path.startsWith(FRAMES_PATH)) return framePolicy(host)
  return path === "/workers/sass.js" ? SASS_POLICY : undefined
}

/** The policy of the app in `folder`: its own script files and the inline scripts that its build wrote. It may frame the proxy. */
export function appPolicy(folder: string, proxyPort?: number): string {
  const pages = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".html") && !`/${name.replaceAll("\\", "/")}`.startsWith(FRAMES_PATH),
  )
  const hashes = pages
    .flatMap((page) => [
      ...readFileSync(join(folder, page), "utf8").matchAll(/<script[^>]*>(.*?)<\/script>/gs),
    ])
    .filter(([, script]) => script)
    .map(([, script]) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`)
  return [
    ...NOTHING_FROM_OUTSIDE,
    ["script-src 'self'", ...new Set(hashes)].join(" "),
    "worker-src 'self' blob:",
    "media-src blob:",
    "frame-ancestors 'self'",
    ...(proxyPort ? [`frame-src 'self' ${loopbackOrigins(proxyPort).join(" ")}`] : []),
  ].join("; ")
}
