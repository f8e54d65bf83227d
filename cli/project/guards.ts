// Any page in the user's browser can send a request to a loopback port. These say which requests to believe.
import type { IncomingMessage } from "node:http"

/** The origins by which a browser on this machine reaches one of the command's ports. */
export function loopbackOrigins(port: number | undefined): string[] {
  return ["127.0.0.1", "localhost"].map((name) => `http://${name}:${port}`)
}

/** Whether the request is addressed to this machine by name. A site that has pointed its own name here is not. */
export function isAddressedHere({ headers, socket }: IncomingMessage): boolean {
  return loopbackOrigins(socket.localPort).includes(`http://${headers.host}`)
}

/** Whether the studio's own page sent the request. A page on another port, and a sandboxed one, have other origins. */
export function isFromOwnPage(request: IncomingMessage): boolean {
  const { origin, host, "sec-fetch-site": site } = request.headers
  // A browser names the origin of every request that writes.
  const isOwnOrigin = origin === undefined ? request.method === "GET" : origin === `http://${host}`
  return isAddressedHere(request) && isOwnOrigin && (site ?? "same-origin") === "same-origin"
}
