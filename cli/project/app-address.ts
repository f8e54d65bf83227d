import { InputError, quote } from "@/formats/document/input-error.ts"

/** The addresses at which each loopback name may listen. A name is never looked up, so it cannot lead elsewhere. */
const LOOPBACK = new Map([
  ["localhost", ["127.0.0.1", "::1"]],
  ["127.0.0.1", ["127.0.0.1"]],
  ["[::1]", ["::1"]],
])

/** The one server that the proxy may reach. */
export interface AppAddress {
  url: URL
  addresses: string[]
}

/** Reads the value of `--app`. Throws an `InputError` unless it is a plain HTTP server on this machine. */
export function readAppAddress(text: string): AppAddress {
  const whole = /^\w+:\/\//.test(text) ? text : `http://${text}`
  const url = URL.canParse(whole) ? new URL(whole) : undefined
  const addresses = LOOPBACK.get(url?.hostname ?? "")
  if (!url || !addresses || url.protocol !== "http:" || url.username)
    throw new InputError(
      `--app takes a server on this machine, such as http://localhost:3000, and not ${quote(text)}`,
    )
  return { url, addresses }
}
