// Serves the user's development server from a port of ours, with a script added to each page. That lets the studio
// frame and animate an app of any stack with no change to its project.
import { once } from "node:events"
import { readFileSync } from "node:fs"
import {
  createServer,
  request as send,
  type ClientRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from "node:http"
import type { LookupFunction } from "node:net"
import { pipeline, type Duplex } from "node:stream"
import { HOST } from "@/formats/address.ts"
import type { AppAddress } from "./app-address.ts"
import { isAddressedHere, loopbackOrigins } from "./guards.ts"
import { AGENT_PATH, unreachablePage, withAgent } from "./proxy-pages.ts"

export interface ProxySettings {
  app: AppAddress
  agentFile: string
  /** The only port whose pages may frame the app and command the agent. */
  studioPort(): number
}

/** The agent has to be in the page before the rest arrives, so only this much is searched for its place. */
const OPENING_BYTES = 4096

function forward(request: IncomingMessage, { url, addresses }: AppAddress): ClientRequest {
  const own = `http://${request.headers.host}`
  const headers: IncomingHttpHeaders = { ...request.headers, host: url.host, "accept-encoding": "identity" }
  // The app's own requests look to it as they always do. Those of other sites keep their origin, for it to refuse.
  if (headers.origin === own) headers.origin = url.origin
  if (headers.referer?.startsWith(`${own}/`)) headers.referer = url.origin + headers.referer.slice(own.length)
  const found = addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 }))
  const lookup: LookupFunction = (_name, _options, answer) => answer(null, found)
  const options = { host: "localhost", port: url.port || 80, lookup, autoSelectFamily: true }
  return send({ ...options, method: request.method, path: request.url, headers })
}

/** The app's headers, changed so that the studio, and nothing else, can frame it. */
function framedHeaders({ headers: given }: IncomingMessage, settings: ProxySettings): IncomingHttpHeaders {
  const { "x-frame-options": _, ...headers } = given
  const { origin } = settings.app.url
  headers["content-security-policy"] =
    `frame-ancestors 'self' ${loopbackOrigins(settings.studioPort()).join(" ")}`
  if (headers.location?.startsWith(`${origin}/`)) headers.location = headers.location.slice(origin.length)
  return headers
}

/** Passes a page on as it arrives, with the agent in its opening. */
async function* addAgent(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let opening: string | undefined = ""
  for await (const chunk of chunks) {
    if (opening === undefined) {
      yield chunk
      continue
    }
    opening += chunk.toString("latin1")
    if (opening.length < OPENING_BYTES && !/<(head|body)[\s>].*/is.test(opening)) continue
    yield Buffer.from(withAgent(opening), "latin1")
    opening = undefined
  }
  if (opening !== undefined) yield Buffer.from(withAgent(opening), "latin1")
}

function passOn(
  request: IncomingMessage,
  answer: IncomingMessage,
  response: ServerResponse,
  settings: ProxySettings,
): void {
  const headers = framedHeaders(answer, settings)
  const isFramed = /^(iframe|document)$/.test(`${request.headers["sec-fetch-dest"] ?? "document"}`)
  const isPage = isFramed && headers["content-type"]?.startsWith("text/html") && !headers["content-encoding"]
  if (isPage) delete headers["content-length"]
  response.writeHead(answer.statusCode ?? 502, headers)
  // A page that is left while it loads breaks the pipe, which is no fault.
  if (isPage) pipeline(answer, addAgent, response, () => {})
  else pipeline(answer, response, () => {})
}

function isAllowed(request: IncomingMessage): boolean {
  return isAddressedHere(request) && Boolean(request.url?.startsWith("/"))
}

function answerRequest(request: IncomingMessage, response: ServerResponse, settings: ProxySettings): void {
  if (!isAllowed(request)) return void response.writeHead(403).end()
  if (request.url === AGENT_PATH) {
    const script = `{ const STUDIO_ORIGINS = ${JSON.stringify(loopbackOrigins(settings.studioPort()))}\n${readFileSync(settings.agentFile)} }`
    return void response
      .writeHead(200, { "Content-Type": "text/javascript; charset=utf-8", "Cache-Control": "no-store" })
      .end(script)
  }
  const outgoing = forward(request, settings.app)
  outgoing.on("response", (answer) => passOn(request, answer, response, settings))
  outgoing.on("error", () => {
    if (response.headersSent) return void response.destroy()
    response
      .writeHead(502, { "Content-Type": "text/html", "Cache-Control": "no-store" })
      .end(unreachablePage(settings.app.url.origin))
  })
  response.on("close", () => outgoing.destroy())
  request.pipe(outgoing)
}

/** Joins a WebSocket to the app's, which is how hot reloads arrive. */
function joinSockets(request: IncomingMessage, socket: Duplex, { app }: ProxySettings): void {
  socket.on("error", () => socket.destroy())
  if (!isAllowed(request)) return void socket.destroy()
  const outgoing = forward(request, app)
  outgoing.on("upgrade", ({ headers }, theirs, head) => {
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
    socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("")}\r\n`)
    socket.write(head)
    pipeline(socket, theirs, socket, () => {})
  })
  for (const failure of ["response", "error"]) outgoing.on(failure, () => socket.destroy())
  outgoing.end()
}

/** Starts the proxy on a free loopback port. */
export async function startProxy(settings: ProxySettings): Promise<Server> {
  const server = createServer((request, response) => answerRequest(request, response, settings))
  server.on("upgrade", (request, socket) => joinSockets(request, socket, settings))
  await once(server.listen(0, HOST), "listening")
  return server
}
