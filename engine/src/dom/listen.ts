/** Ends a subscription. */
export type Stop = () => void

/** Adds an event listener, and returns the function that removes it. */
export function listen<Type extends keyof WindowEventMap>(
  target: EventTarget,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  capture = false,
): Stop {
  target.addEventListener(type, listener as EventListener, capture)
  return () => target.removeEventListener(type, listener as EventListener, capture)
}

/** One function that ends all of `stops`. */
export function stopAll(stops: Stop[]): Stop {
  return () => stops.forEach((stop) => stop())
}
