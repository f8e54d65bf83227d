// What the proxy adds to the app's pages, and shows in their place.
import { escapeHtml } from "@/formats/scene/safety.ts"

export const AGENT_PATH = "/__keyspring/agent.js"

/** The places after which a script runs before any of the page's own, the best first. */
const OPENINGS = [/<head(\s[^>]*)?>/i, /<html(\s[^>]*)?>/i, /<!doctype[^>]*>/i]

/** `html` with the agent as its first script. It is given as Latin-1, so that bytes of any encoding stay as they are. */
export function withAgent(html: string): string {
  const opening = OPENINGS.map((pattern) => pattern.exec(html)).find(Boolean)
  const place = opening ? opening.index + opening[0].length : 0
  return `${html.slice(0, place)}<script src="${AGENT_PATH}"></script>${html.slice(place)}`
}

/** Shown while the app's server does not answer. It tries again by itself. */
export function unreachablePage(address: string): string {
  return `<!doctype html><meta charset="utf-8"><meta http-equiv="refresh" content="2">
<script src="${AGENT_PATH}"></script>
<body style="display: grid; place-content: center; height: 90vh; color: #565c6d; font: 18px/1.5 system-ui; text-align: center">
<p><b>Nothing answers at ${escapeHtml(address)}.</b><br>Start your development server, and the page will appear here.<br>
If it runs on another port, start Keyspring again with that port after --app.`
}
