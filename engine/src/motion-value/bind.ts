import { isElement } from "../dom/elements.ts"
import type { Stop } from "../dom/listen.ts"
import { frame } from "../frame/loop.ts"
import type { Value, Values } from "../values/value.ts"
import { motionValue, type MotionValue } from "./motion-value.ts"
import { readProperty, writeProperties } from "./properties.ts"

/** The motion values that stand for the properties of each subject. */
const bound = /* @__PURE__ */ new WeakMap<object, Record<string, MotionValue<Value> | undefined>>()

/** Motion values that the engine made. They stand for their property only while something moves them. */
const standIns = /* @__PURE__ */ new WeakSet<MotionValue<Value>>()

/** Changes that wait for the frame's one round of writes. */
const changes = /* @__PURE__ */ new Map<object, Values>()

/** Writes every waiting change now, for code that is about to measure. */
export function renderValues(): void {
  for (const [subject, values] of changes) {
    changes.delete(subject)
    writeProperties(subject, values)
  }
}

/** Makes the property `name` of `subject` show the changes of `value`. Animating the property then animates the value. */
export function bindValue(
  subject: object,
  name: string,
  value: MotionValue<Value>,
  onChange?: (latest: Value) => void,
): Stop {
  const values = bound.get(subject) ?? {}
  bound.set(subject, values)
  values[name] = value
  const stop = value.on("change", (latest) => {
    onChange?.(latest)
    if (!isElement(subject)) return writeProperties(subject, { [name]: latest })
    changes.set(subject, { ...changes.get(subject), [name]: latest })
    frame.render(renderValues)
  })
  return () => {
    if (values[name] === value) delete values[name]
    stop()
  }
}

/** The motion value through which a property has to be animated, if there is one. */
export function boundValue(subject: object, name: string): MotionValue<Value> | undefined {
  const value = bound.get(subject)?.[name]
  return value && (value.isAnimating() || !standIns.has(value)) ? value : undefined
}

/** The motion value that stands for a property. Without one of the user's, it starts from what the property shows. */
export function elementValue(subject: object, name: string): MotionValue<Value> {
  const held = boundValue(subject, name)
  if (held) return held
  let value = bound.get(subject)?.[name]
  const present = changes.get(subject)?.[name] ?? readProperty(subject, name)
  if (!value) {
    standIns.add((value = motionValue(present)))
    bindValue(subject, name, value)
  }
  if (value.get() !== present) value.jump(present)
  return value
}

/** Sets properties at once, through their motion values where they have any. */
export function jumpValues(subject: object, values: Values): void {
  for (const [name, value] of Object.entries(values)) {
    bound.get(subject)?.[name]?.jump(value!)
    // A change that still waits for its frame is older than this one.
    delete changes.get(subject)?.[name]
  }
  writeProperties(subject, values)
}
