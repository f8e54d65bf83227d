import { documentOf, spring, track } from "./documents.ts"

export const ARC = "M0 0 C40 -160 220 -160 300 0"
export const SQUARE = "M0 0 H100 V100 H0 Z"
export const STAR = "M50 0 L62 35 L98 35 L69 57 L79 92 L50 71 L21 92 L31 57 L2 35 L38 35 Z"
export const RING =
  "M0 50 a50 50 0 0 1 100 0 a50 50 0 0 1 -100 0 Z M30 50 a20 20 0 0 0 40 0 a20 20 0 0 0 -40 0 Z"

/** A track from `from` to `to` over `duration`. */
const move = (layer, property, from, to, duration, ease?) =>
  track(layer, property, [
    [0, from, ease],
    [duration, to],
  ])

const ball = {
  id: "ball",
  type: "box",
  style: { left: 40, top: 200, width: 60, height: 40, backgroundColor: "#e8590c" },
}
const along = (path, ease, orient = true) => ({ ...move("ball", "along", 0, 1, 0.8, ease), path, orient })

export const ALONG_DOCUMENTS = [
  documentOf(
    "an arc with a squash",
    [along(ARC, "ease-in-out"), move("ball", "scaleX", 1.4, 0.7, 0.8, "ease")],
    {},
    [ball],
  ),
  documentOf("a spring past the end of a path", [along(ARC, spring(180, 11))], {}, [ball]),
  documentOf(
    "a loop beside x and rotate",
    [
      along("M0 0 a60 60 0 1 1 0 -1 Z"),
      move("ball", "x", 0, 200, 0.5, "ease"),
      move("ball", "rotate", 0, 45, 1),
    ],
    { repeat: 1 },
    [ball],
  ),
  documentOf("corners", [along("M0 0 h120 v-90 l100 60", "ease", false)], {}, [ball]),
]

const stroke = { fill: "none", stroke: "#5f3dc4", strokeWidth: 10, strokeLinecap: "round" }
const pathLayer = (id, d, left, style) => ({
  id,
  type: "path",
  d,
  style: { left, top: 60, width: 100, height: 100, ...style },
})

const trims = documentOf(
  "trims",
  [
    move("drawn", "trimEnd", 0, 1, 0.4, "ease-out"),
    move("middle", "trimStart", 0.5, 0, 0.4),
    move("middle", "trimEnd", 0.5, 1, 0.4),
    track("wrapping", "trimEnd", [[0, 0.4]]),
    move("wrapping", "trimStart", 0, 0.2, 0.4),
    move("wrapping", "trimOffset", 0.5, 1.2, 0.4),
  ],
  {},
  [
    pathLayer("drawn", STAR, 10, stroke),
    pathLayer("middle", "M0 0 L50 100 L100 0", 130, stroke),
    pathLayer("wrapping", SQUARE, 250, stroke),
    pathLayer("still", SQUARE, 370, { ...stroke, trimStart: 0.1, trimEnd: 0.6 }),
  ],
)

const pasted = {
  id: "logo",
  type: "markup",
  style: { left: 250, top: 60 },
  css: "circle { fill: #12b886 }",
  nodes: [
    {
      tag: "svg",
      attributes: { width: "100", height: "100" },
      children: [{ tag: "circle", layer: "disc", attributes: { cx: "50", cy: "50", r: "40" } }],
    },
  ],
  children: [{ id: "disc", type: "path", selector: "svg > circle" }],
}

const morphs = documentOf(
  "morphs",
  [
    move("square", "d", SQUARE, STAR, 0.4),
    move("ring", "d", RING, STAR, 0.4, "ease"),
    move("disc", "d", null, STAR, 0.4),
  ],
  {},
  [
    pathLayer("square", SQUARE, 10, { fill: "linear-gradient(135deg, #7c8cff 0%, #ff6b81 100%)" }),
    pathLayer("ring", RING, 130, { fill: "radial-gradient(circle at 30% 30%, #ffc266, #ff6b81)" }),
    pasted,
  ],
)

const masked = (id, left, mask) => ({
  id,
  type: "box",
  style: { left, top: 60, width: 120, height: 120 },
  children: [
    { ...mask, id: `${id}-mask`, mask: "alpha" },
    {
      id: `${id}-paint`,
      type: "box",
      style: { left: 0, top: 0, width: 120, height: 120, backgroundColor: "#1c7ed6" },
    },
  ],
})

const masks = documentOf(
  "masks",
  [
    move("iris-mask", "scale", 0.3, 1.2, 0.4),
    move("brush-mask", "trimEnd", 0, 1, 0.4),
    move("word-mask", "x", -30, 0, 0.4),
  ],
  {},
  [
    masked("iris", 10, {
      type: "box",
      style: { left: 20, top: 20, width: 80, height: 80, borderRadius: "50%" },
    }),
    masked("brush", 150, { ...pathLayer("", STAR, 10, { ...stroke, top: 10 }) }),
    masked("word", 290, {
      type: "text",
      text: "Hi!",
      style: { left: 10, top: 10, fontSize: 72, fontWeight: 700 },
    }),
  ],
)

/** Scenes whose look can be judged only in pixels. */
export const SHAPE_DOCUMENTS = [trims, morphs, masks, ALONG_DOCUMENTS[0]].map((document) => ({
  ...document,
  stage: { width: 480, height: 300, background: "white" },
}))
