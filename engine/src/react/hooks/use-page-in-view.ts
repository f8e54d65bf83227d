import { useSyncExternalStore } from "react"
import { listen, type Stop } from "../../dom/listen.ts"

function subscribe(onChange: () => void): Stop {
  return listen(document, "visibilitychange" as keyof WindowEventMap, onChange)
}

/** False while the page's tab is hidden. It is true on a server. */
export function usePageInView(): boolean {
  return useSyncExternalStore(
    subscribe,
    () => !document.hidden,
    () => true,
  )
}
