import { version, type ElementType } from "react"
import { isElement } from "../../dom/elements.ts"
import type { Stop } from "../../dom/listen.ts"
import { stateOf } from "../../element/state.ts"
import { warnInDevelopment } from "../../errors.ts"
import { isMotionValue, type MotionValue } from "../../motion-value/motion-value.ts"
import type { Value, Values } from "../../values/value.ts"
import type { MotionSettings } from "../config.tsx"
import type { Presence } from "../presence/context.ts"
import type { Dialect } from "./dialect.ts"
import { toMarkup, type Markup } from "./markup.ts"
import { runFeatures, type Feature, type FeatureBundle, type MotionNode, type Running } from "./node.ts"
import type { MotionProps } from "./props.ts"
import type { SortedProps } from "./render-props.ts"
import {
  adoptChannels,
  showOwnTransforms,
  showTemplate,
  showValues,
  type ShownValues,
} from "./style-values.ts"
import type { Tree } from "./tree.ts"
import { asDefinition, leadsVariants, resolveDefinition, valuesOf } from "./variants.ts"

function createNode({ props, tree, presence, dialect }: Birth): MotionNode {
  const follows = props.variants && props.inherit !== false && !leadsVariants(props)
  const { initial = follows ? tree.initial : undefined, animate = follows ? tree.animate : undefined } = props
  const skipsEntrance = initial === false || presence?.initial === false
  const arrived = skipsEntrance && asDefinition(animate)
  const values = valuesOf(
    resolveDefinition(arrived || asDefinition(initial), props),
    arrived ? "last" : "first",
    dialect.model.aliases,
  )
  const leader = follows ? tree.leader : undefined
  return { parent: tree.parent, leader, dialect, initial: values, skipsEntrance, statics: {} } as MotionNode
}

function textOf({ forwarded: { children } }: SortedProps): MotionValue<Value> | undefined {
  return isMotionValue(children) ? children : undefined
}

/** What a component knows in its first render. */
export interface Birth {
  tag: ElementType
  props: MotionProps
  sorted: SortedProps
  tree: Tree
  presence: Presence | null
  isServed: boolean
  config: MotionSettings
  dialect: Dialect
}

/** The life of one `motion` component outside React's render. */
export class Instance {
  readonly node: MotionNode
  readonly markup: Markup
  /** The first text of a motion value that is the component's child. */
  readonly text?: Value
  /** The values of the first render. */
  readonly #shown: Values
  readonly #running = new Map<Feature, Running | undefined>()
  readonly #values: ShownValues = new Map()
  #sorted: SortedProps
  /** Missing until the first commit. */
  #wanted?: FeatureBundle
  #adopted?: Element
  #stopText?: Stop
  /** React has its layout effects mounted: it is neither hidden nor gone. */
  #isShown = false
  #isGone = false

  constructor(birth: Birth) {
    const { tag, sorted, isServed, config, dialect } = birth
    this.node = createNode(birth)
    this.#sorted = sorted
    this.#shown = { ...sorted.statics }
    for (const name in sorted.moving) this.#shown[name] = sorted.moving[name].get()
    Object.assign(this.#shown, this.node.initial)
    // React 18 cannot lift a style sheet out of the tree, and a page with a nonce would refuse it.
    const takesSheet = isServed && !version.startsWith("18.") && !config.nonce
    this.markup = toMarkup({
      values: this.#shown,
      tag,
      props: sorted,
      model: dialect.model,
      isServed,
      takesSheet,
    })
    this.text = textOf(sorted)?.get()
  }

  readonly setElement = (element: Element): void => {
    // A wrapped component may give its ref a handle, which has nothing to animate.
    if (!isElement(element)) return warnInDevelopment("a motion component needs its ref on an element")
    this.node.element = element
    if (!this.#wanted) return
    // It may also bring its element later, or swap it, in a render of its own.
    queueMicrotask(() => {
      if (this.#isShown && this.#adopted !== this.node.element) this.commit(this.#sorted, this.#wanted!)
    })
  }

  /** Brings the element and the features up to date with a render. */
  commit(sorted: SortedProps, wanted: FeatureBundle): void {
    const { node, markup } = this
    const shown = this.#shown
    const styleBefore = this.#sorted.style
    this.#sorted = sorted
    this.#wanted = wanted
    if (!node.element) return
    if (this.#adopted === node.element) showOwnTransforms(node.element, markup, styleBefore, sorted.style)
    else this.#adopt(node.element)
    showTemplate(node.element, sorted.template)
    showValues(node, this.#values, sorted, shown)
    node.isMounted = true
    runFeatures(node, this.#running, wanted)
    this.#showText(textOf(sorted))
  }

  /** For a layout effect, which React also cleans up when Activity or Suspense hides the component. */
  show(): Stop {
    this.#isShown = true
    return () => {
      this.#isShown = false
      // StrictMode unmounts and mounts again at once, which must not restart anything.
      queueMicrotask(() => {
        if (this.#isShown) return
        if (this.#isGone || !this.node.element?.isConnected) this.#release()
        else this.#suspend()
      })
    }
  }

  /** For an insertion effect, which React cleans up only when the component is gone for good. */
  live(): Stop {
    this.#isGone = false
    return () => {
      this.#isGone = true
      if (!this.#isShown) queueMicrotask(() => this.#isGone && this.#release())
    }
  }

  #adopt(element: Element): void {
    if (this.#adopted) this.#release()
    this.#adopted = element
    this.node.isMounted = false
    stateOf(element).model = this.node.dialect.model
    adoptChannels(element, this.markup, this.#shown, this.#sorted.style)
  }

  #showText(text?: MotionValue<Value>): void {
    const show = (): void => void (this.node.element.textContent = `${text!.get()}`)
    this.#stopText?.()
    this.#stopText = text?.on("change", show)
    if (text) show()
  }

  /** Features that can wait keep what they know, such as how far a loop has got. The others end. */
  #suspend(): void {
    for (const [feature, work] of this.#running) {
      if (work?.suspend) work.suspend()
      else if (this.#running.delete(feature)) work?.stop()
    }
    this.#unbindValues()
  }

  #release(): void {
    runFeatures(this.node, this.#running, [])
    this.#unbindValues()
  }

  #unbindValues(): void {
    for (const [, unbind] of this.#values.values()) unbind()
    this.#values.clear()
    this.#stopText?.()
  }
}
