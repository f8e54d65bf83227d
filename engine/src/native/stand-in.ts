/** Stands for an animation where there are none. It shows nothing, and whoever waits for its end goes on at once. */
export function createStandIn(): Animation {
  const ignore = (): void => {}
  const standIn: object = {
    playState: "paused",
    finished: Promise.resolve(),
    play: ignore,
    pause: ignore,
    finish: ignore,
    cancel: ignore,
  }
  return standIn as Animation
}
