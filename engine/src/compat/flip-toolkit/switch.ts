let enabled = true

/** Makes every `Flipper` show its changes at once. */
export function disableFlip(): void {
  enabled = false
}

export function enableFlip(): void {
  enabled = true
}

export function isFlipEnabled(): boolean {
  return enabled
}
