// The HTML element behind a tag that is not one of the text's own components.
import { Opaque, type Known } from "../values/known.ts"

export interface Host {
  name: string
  /** The class of its rules, if it is a styled component. */
  className?: string
  isStandIn: boolean
}

/** Components that show their children and nothing of their own. */
export function isTransparent(tag: string): boolean {
  return /^$|(^|\.)(Fragment|StrictMode|Suspense|\w*Provider|AnimatePresence|LazyMotion|LayoutGroup|MotionConfig|Transition|Teleport)$/.test(
    tag,
  )
}

/** What the usual components of apps and of component libraries are made of. */
const LIKELY_ELEMENTS: [tag: RegExp, name: string][] = [
  [/(Button|Trigger)$/, "button"],
  [/Link$/, "a"],
  [/Im(age|g)$/, "img"],
  [/Input$/, "input"],
  [/(Label|Badge|Text|Icon)$/, "span"],
]

/** The element that `motion.div`, `styled.div` or `motion.create("div")` makes, if `type` is one of their kind. */
function wrappedName(type: Opaque): string | undefined {
  const [, member] = /^(?:motion|m|animated|a|styled)\.([a-z]\w*)/.exec(type.path) ?? []
  if (member && member !== "create") return member
  const [wrapped] = type.args ?? type.origin?.args ?? []
  if (!/^(motion|m|animated|styled)\b/.test(type.path)) return
  return typeof wrapped === "string" ? wrapped : wrapped instanceof Opaque ? wrappedName(wrapped) : undefined
}

export function hostOf(type: Known, tag: string): Host {
  if (typeof type === "string") return { name: type, isStandIn: false }
  const name = type instanceof Opaque ? wrappedName(type) : undefined
  const className = type instanceof Opaque && type.path.startsWith("styled") ? type.variable : undefined
  const likely = LIKELY_ELEMENTS.find(([pattern]) => pattern.test(tag))?.[1] ?? "div"
  return { name: name ?? likely, className, isStandIn: !name }
}
