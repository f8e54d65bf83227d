let enabled = true

/** Makes every `Flipper` show its changes at once. */
export function disableFlip(): void {
  enabled = false
}

/** Lets every `Flipper` animate again, after `disableFlip`. */
export function enableFlip(): void {
  enabled = true
}

/** Whether `Flipper`s animate. */
export function isFlipEnabled(): boolean {
  return enabled
}
