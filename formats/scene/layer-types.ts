import type { Layer } from "keyspring"

/** What sets one type of layer apart, wherever layers are drawn, edited or exported. */
export interface LayerKind {
  /** The styles that it has beneath its own. */
  defaults(layer: Layer): NonNullable<Layer["style"]>
  /** Other layers can be put inside it. */
  holdsLayers: boolean
  /** It can hold text, whose words or letters a track can stagger. */
  holdsText: boolean
  /** Its element stands in a line of text, unless it is placed. */
  isInline: boolean
}

export const LAYER_TYPES: Record<Layer["type"], LayerKind> = {
  box: { defaults: () => ({ boxSizing: "border-box" }), holdsLayers: true, holdsText: true, isInline: false },
  text: {
    defaults: ({ style }) => ({
      whiteSpace: style?.width === undefined ? "pre" : "pre-wrap",
      boxSizing: "border-box",
    }),
    holdsLayers: true,
    holdsText: true,
    isInline: false,
  },
  image: {
    defaults: () => ({ objectFit: "cover", boxSizing: "border-box" }),
    holdsLayers: false,
    holdsText: false,
    isInline: true,
  },
  path: {
    defaults: () => ({ overflow: "visible", boxSizing: "border-box" }),
    holdsLayers: false,
    holdsText: false,
    isInline: true,
  },
  markup: {
    defaults: () => ({ width: "max-content" }),
    holdsLayers: false,
    holdsText: true,
    isInline: false,
  },
}
