import { aimed, computedStyle } from "../dom/pseudo-element.ts"
import { canAnimate } from "../dom/support.ts"
import type { ElementState, Player } from "../element/state.ts"
import { unwatchOwn, watchOwn } from "../element/watch.ts"
import { commitValues, redraw, redrawNow } from "../element/write.ts"
import { frame } from "../frame/loop.ts"
import { createAnimation, rewriteAnimation } from "../native/effect.ts"
import { CHANNELS, cssPropertyOf, isTransformChannel, type Arrangement } from "../values/channels.ts"
import { toCssName } from "../values/properties.ts"
import type { Value, Values } from "../values/value.ts"
import type { Binding } from "./binding.ts"
import { planEffects, type Sharing } from "./effects.ts"
import { shiftsInTransform } from "./shifts.ts"
import type { NamedTrack } from "./solve-cached.ts"
import { segmentAt, valueAt } from "./track.ts"

/** What `track` shows at `time` of its playback. Only the browser knows how it mixes what cannot be added. */
export function shownValue({ state, delay }: Binding, track: NamedTrack, time: number): Value {
  const segment = segmentAt(track, time - delay)
  const isKnown = !segment || segment.mixer || (CHANNELS[track.property] && track.property !== "transform")
  if (isKnown) return valueAt(track, time - delay)
  return computedStyle(state.element).getPropertyValue(toCssName(track.property))
}

/** Leaves what `tracks` show now on the element, as its resting values. */
export function commitTracks(binding: Binding, tracks: NamedTrack[]): void {
  binding.fallback?.()
  const [time] = binding.schedule.present()
  const values: Values = Object.fromEntries(
    tracks.map((track) => [track.property, shownValue(binding, track, time)]),
  )
  binding.undo.push(commitValues(binding.state, values))
}

export function movesTransform({ tracks }: Pick<Binding, "tracks">): boolean {
  return tracks.some(({ property }) => isTransformChannel(property))
}

/** The playbacks of one element. Each of its properties is shown by one of them: the newest to ask for it. */
export class ElementPlayer implements Player {
  channels: string[] = []
  arrangement?: Arrangement
  drawn: string[] = []
  scripted?: Values
  /** In the order in which the browser composites them. */
  #bindings: Binding[] = []
  readonly #state: ElementState

  constructor(state: ElementState) {
    this.#state = state
  }

  animations(): Animation[] {
    return this.#bindings.flatMap(({ animations }) => [...animations.values()])
  }

  /** The playback that shows `property` now, and its track. */
  ownerOf(property: string): [Binding, NamedTrack] | undefined {
    for (const binding of this.#bindings) {
      const track = binding.tracks.find((candidate) => candidate.property === property)
      if (track) return [binding, track]
    }
  }

  release(properties: string[]): void {
    for (const binding of this.#bindings) {
      const taken = binding.tracks.filter(({ property }) => properties.includes(property))
      if (!taken.length) continue
      commitTracks(binding, taken)
      binding.tracks = binding.tracks.filter((track) => !taken.includes(track))
      binding.schedule.onTaken()
      redraw(this.#state)
    }
  }

  /** Shows a binding on the element. Its animations are left idle, for the playback to start. */
  add(binding: Binding): void {
    binding.tracks = binding.source
    this.#bindings = [...this.#bindings, binding]
    // Dashes measure a path in these units, so that pathLength runs from 0 to 1.
    if (binding.source.some(({ property }) => property.startsWith("path")))
      this.#state.element.setAttribute("pathLength", "1")
    redrawNow(this.#state)
  }

  /** Ends a binding's animations. What it has left on the element stays. */
  remove(binding: Binding): void {
    this.#bindings = this.#bindings.filter((other) => other !== binding)
    for (const animation of binding.animations.values()) animation.cancel()
    binding.animations.clear()
    binding.effects.clear()
    redraw(this.#state)
  }

  redraw(): void {
    const state = this.#state
    const bindings = this.#bindings
    const shares = bindings
      .filter(movesTransform)
      .map(({ tracks }) => tracks.map(({ property }) => property).filter(isTransformChannel))
    this.channels = shares.flat()
    this.arrangement = shiftsInTransform(state, shares)
    const arrangement = state.model.arrange(state)
    const isScripted = this.#needsScript(arrangement)
    const cssProperties = this.channels.map((channel) => cssPropertyOf(channel, arrangement))
    this.drawn = isScripted ? cssProperties.filter((name) => name !== "transform") : cssProperties
    this.scripted = isScripted ? this.#presentChannels() : undefined
    for (const binding of canAnimate() ? bindings : [])
      this.#draw(binding, { bindings, arrangement, isScripted })

    const isMoving = bindings.some((binding) => binding.schedule.isMoving && movesTransform(binding))
    if (isMoving) watchOwn(state)
    else unwatchOwn(state)
    if (isMoving && isScripted) frame.render(this.#drawFrame)
  }

  readonly #drawFrame = (): void => redraw(this.#state)

  /**
   * The functions of a `transform` apply in a fixed order, but effects are joined in the order of their making.
   * So script draws a `transform` that several playbacks share, as it must one that a template rewrites.
   */
  #needsScript(arrangement: Arrangement): boolean {
    const fewest = this.#state.template ? 1 : 2
    if (this.#bindings.length < fewest || this.channels.includes("transform")) return false
    const sharers = this.#bindings.filter(({ tracks }) =>
      tracks.some(({ property }) => arrangement.includes(property)),
    )
    return sharers.length >= fewest
  }

  #presentChannels(): Values {
    const values: Values = {}
    for (const binding of this.#bindings) {
      const [time] = binding.schedule.present()
      for (const track of binding.tracks)
        if (isTransformChannel(track.property)) values[track.property] = valueAt(track, time - binding.delay)
    }
    return values
  }

  #draw(binding: Binding, sharing: Sharing): void {
    const { animations, effects } = binding
    for (const [lane, effect] of planEffects(binding, sharing)) {
      if (effect === effects.get(lane)) continue
      effects.set(lane, effect)
      const animation = animations.get(lane)
      if (animation) rewriteAnimation(animation, effect.keyframes)
      else animations.set(lane, aimed(createAnimation(this.#state.element, effect), this.#state.element))
      if (!animation) binding.schedule.clipTools?.writeInline(binding, effect.inline)
    }
  }
}

export function playerOf(state: ElementState): ElementPlayer {
  return (state.player ??= new ElementPlayer(state)) as ElementPlayer
}
