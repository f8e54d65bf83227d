import { documentOf, list, spring, track } from "./documents.ts"

const bouncy = spring(200, 8)
const move = (property, from, to, ease) =>
  track("box", property, [
    [0, from, ease],
    [0.4, to],
  ])

/** Documents where a library or Web Animations, left to itself, would play something other than the stage. */
export const EDGE_DOCUMENTS = [
  documentOf(
    "a staggered jump at the start",
    [
      track(
        "list",
        "x",
        [
          [0, 0],
          [0, 50, "ease"],
          [0.4, 0],
        ],
        { each: 0.11 },
      ),
    ],
    {},
    [list],
  ),
  documentOf("sizes that spring past zero", [
    move("width", 200, 0, bouncy),
    move("height", 120, 7, bouncy),
    move("filter", "blur(8px) saturate(3)", "blur(0px) saturate(1)", bouncy),
  ]),
  documentOf("sizes that ease past zero", [
    move("width", 0, 200, "cubic-bezier(0.4, -0.9, 0.6, 1)"),
    move("borderRadius", "40px", "0px", "cubic-bezier(0.3, 1.8, 0.6, 1)"),
    track("box", "height", [
      [0, 120, bouncy],
      [0.1, 60, bouncy],
      [0.2, 7],
    ]),
  ]),
  documentOf("a colour that fades in, out, and in as another", [
    track("box", "backgroundColor", [
      [0, "transparent", "ease"],
      [0.3, "#ff8040"],
      [0.6, "#00ff0000"],
      [0.9, "#2060ff"],
    ]),
  ]),
  documentOf("a moving origin", [
    move("rotate", 10, 60, "ease"),
    move("transformOrigin", "0% 0%", "100% 50%", "ease-in"),
  ]),
  documentOf("a moving origin, in words", [
    move("scale", 0.5, 1.4, "ease"),
    move("transformOrigin", "left top", "bottom right", "ease-in"),
  ]),
  documentOf("an origin on a spring", [
    move("rotate", 10, 60, "ease"),
    move("transformOrigin", "top", "right", bouncy),
  ]),
]
