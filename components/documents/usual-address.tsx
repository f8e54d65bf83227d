import type { ReactNode } from "react"
import { DEFAULT_PORT, HOST } from "@/formats/address.ts"

const USUAL_HOST = `${HOST}:${DEFAULT_PORT}`

/** Whether the app runs on this machine, but not where it usually does. */
export function isAtUnusualAddress(): boolean {
  return [HOST, "localhost", "[::1]"].includes(location.hostname) && location.host !== USUAL_HOST
}

/** Tells someone who misses their documents where to find them. */
export function UsualAddress(): ReactNode {
  return (
    <>
      A browser keeps documents for each address apart, and this is {location.host}. Any that you made at the
      usual address are still at{" "}
      <a href={`http://${USUAL_HOST}/`} className="text-accent underline">
        {USUAL_HOST}
      </a>
      . A backup brings them over.
    </>
  )
}
