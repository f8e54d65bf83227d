import type { Stop } from "../dom/listen.ts"
import { now } from "../frame/loop.ts"

export interface MotionValueEvents<Value> {
  change: (latest: Value) => void
  animationStart: () => void
  animationComplete: () => void
  animationCancel: () => void
  destroy: () => void
}

/** Whatever is moving a motion value. It knows the velocity exactly, where samples only estimate it. */
export interface Driver {
  velocity(): number
  stop(): void
  /** Brings the value up to the present moment, which may be later than the last frame. */
  catchUp?(): void
}

/** Changes closer together than this, in seconds, belong to one moment. */
const SAME_MOMENT = 0.002

/** A value left alone for this long, in seconds, has stopped. */
const STANDSTILL = 0.1

/** While a computation runs, the values that it has read. */
let reads: Set<MotionValue<unknown>> | undefined

/** A value that changes outside React's render, knows its velocity, and tells its subscribers. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in Motion, a bare `MotionValue` may hold anything
export class MotionValue<Value = any> {
  /** What is animating this value now. */
  driver?: Driver
  /** Takes the place of `set`, for a value that follows its target instead of jumping to it. */
  follow?(target: Value): void
  private current: Value
  private previous?: Value
  private changedAt = -Infinity
  private interval = 0
  private listeners: Record<string, Set<(latest: never) => void> | undefined> = {}

  constructor(initial: Value) {
    this.current = initial
  }

  get(): Value {
    reads?.add(this)
    return this.current
  }

  /** The value before the latest change. */
  getPrevious(): Value | undefined {
    return this.previous
  }

  set(value: Value): void {
    if (this.follow) this.follow(value)
    else this.write(value)
  }

  /** Sets the value at once, ends its animation and leaves it with no velocity. */
  jump(value: Value): void {
    this.stop()
    this.write(value)
    this.changedAt = -Infinity
  }

  /** Sets the value as its driver does, past any spring that it follows. */
  write(value: Value): void {
    if (value === this.current) return
    const time = now()
    const interval = time - this.changedAt
    if (Math.abs(interval) > SAME_MOMENT) {
      // The first change after a standstill is taken to have lasted about two frames.
      this.interval = interval > STANDSTILL ? 0.03 : Math.abs(interval)
      this.changedAt = time
      this.previous = this.current
    }
    this.current = value
    this.emit("change")
  }

  /** In units a second; 0 for a value that is at rest or is not a number. */
  getVelocity(): number {
    if (this.driver) return this.driver.velocity()
    if (now() - this.changedAt > Math.min(2 * this.interval + 0.02, STANDSTILL)) return 0
    return (parseFloat(this.current as string) - parseFloat(this.previous as string)) / this.interval || 0
  }

  on<Name extends keyof MotionValueEvents<Value>>(
    name: Name,
    listener: MotionValueEvents<Value>[Name],
  ): Stop {
    const listeners = (this.listeners[name] ??= new Set()).add(listener)
    return () => void listeners.delete(listener)
  }

  /** The older spelling of `on("change", listener)`. */
  onChange(listener: (latest: Value) => void): Stop {
    return this.on("change", listener)
  }

  emit(name: keyof MotionValueEvents<Value>): void {
    for (const listener of [...(this.listeners[name] ?? [])]) listener(this.current as never)
  }

  /** Hands the value to `driver`, and returns the function that the driver calls when it has arrived. */
  drive(driver: Driver): () => void {
    this.stop()
    this.driver = driver
    this.emit("animationStart")
    return () => {
      if (this.driver !== driver) return
      this.driver = undefined
      this.changedAt = -Infinity
      this.emit("animationComplete")
    }
  }

  isAnimating(): boolean {
    return !!this.driver
  }

  /** Ends the value's animation where it is. */
  stop(): void {
    const { driver } = this
    if (!driver) return
    this.driver = undefined
    driver.stop()
    this.emit("animationCancel")
  }

  /** Drops every subscriber. */
  clearListeners(): void {
    this.listeners = {}
  }

  /** Stops the value and drops its subscribers. */
  destroy(): void {
    this.stop()
    this.emit("destroy")
    this.clearListeners()
  }
}

/** Makes a value that can be animated, subscribed to, and given to a `motion` component's `style`. */
export function motionValue<Value>(initial: Value): MotionValue<Value> {
  return new MotionValue(initial)
}

/** Whether `value` is a motion value. It goes by shape, so that code which only receives motion values does not bundle the class. */
export function isMotionValue<Value = string | number>(value: unknown): value is MotionValue<Value> {
  return !!(value as MotionValue | null)?.getVelocity
}

/** Runs `compute`, and returns its result with every motion value that it read. */
export function trackReads<Result>(compute: () => Result): [Result, Set<MotionValue<unknown>>] {
  const outer = reads
  const read = (reads = new Set())
  try {
    return [compute(), read]
  } finally {
    reads = outer
  }
}
