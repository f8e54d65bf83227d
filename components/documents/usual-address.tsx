import type { ReactNode } from "react"
import { useStorage } from "@/editor/storage/autosave.ts"
import { DEFAULT_PORT, HOST } from "@/formats/address.ts"
import { Tooltip } from "../ui/tooltip.tsx"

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

/** Someone who comes to another port finds none of their documents, and must not think them lost. */
export function EarlierDocuments(): ReactNode {
  const foundNoDocuments = useStorage((state) => state.foundNoDocuments)
  if (!foundNoDocuments || !isAtUnusualAddress()) return null
  return (
    <Tooltip
      label={
        <span>
          <UsualAddress />
        </span>
      }
    >
      <a
        href={`http://${USUAL_HOST}/`}
        className="text-muted hover:text-text min-w-0 text-[10px] leading-tight whitespace-nowrap"
      >
        Earlier documents are at
        <span className="text-accent block underline">{USUAL_HOST}</span>
      </a>
    </Tooltip>
  )
}
