import type { Layer } from "keyspring"

/** `layers` without those that only set the scene. */
export function withoutBackdrops(layers: Layer[]): Layer[] {
  return layers
    .filter(({ backdrop }) => !backdrop)
    .map((layer) =>
      layer.children && !layer.nodes ? { ...layer, children: withoutBackdrops(layer.children) } : layer,
    )
}
