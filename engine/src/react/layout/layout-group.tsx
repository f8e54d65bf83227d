import { createContext, useContext, type ReactNode } from "react"

/** What comes before each `layoutId`. */
export const LayoutGroupContext = /* @__PURE__ */ createContext("")

/** The props of `LayoutGroup`. */
export interface LayoutGroupProps {
  children?: ReactNode
  /** Keeps the `layoutId`s inside apart from the same ones elsewhere. */
  id?: string
  /** `false` leaves out the ids of the groups above. */
  inherit?: boolean | "id"
}

/** A namespace for `layoutId`. Elements that affect each other's layout animate together without one. */
export function LayoutGroup({ children, id, inherit = true }: LayoutGroupProps): ReactNode {
  const outer = useContext(LayoutGroupContext)
  const prefix = (inherit ? outer : "") + (id ? `${id}/` : "")
  return <LayoutGroupContext.Provider value={prefix}>{children}</LayoutGroupContext.Provider>
}
