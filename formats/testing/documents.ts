export const spring = (stiffness, damping, more) => ({ type: "spring", stiffness, damping, ...more })

/** A track from `[time, value, ease]` rows. */
export const track = (layer, property, rows, stagger) => ({
  layer,
  property,
  ...(stagger && { stagger }),
  keyframes: rows.map(([time, value, ease]) => ({ time, value, ...(ease && { ease }) })),
})

const box = (id, style, children) => ({
  id,
  type: "box",
  style: { left: 220, top: 140, width: 200, height: 120, backgroundColor: "#6673f5", ...style },
  ...(children && { children }),
})
export const list = box(
  "list",
  {},
  [0, 1, 2, 3].map((row) => box(`row${row}`, { left: 0, top: row * 30, height: 24 })),
)
const title = { id: "title", type: "text", text: "Say hi now", style: { left: 40, top: 40, fontSize: 30 } }
const check = {
  id: "check",
  type: "path",
  d: "M4 12 L10 18 L22 4",
  style: { left: 9, top: 9, width: 30, height: 30 },
}

/** A document of one clip. */
export const documentOf = (name, tracks, clip = {}, layers = [box("box")]) => ({
  version: 1,
  name,
  layers,
  clips: [{ name: "main", tracks, ...clip }],
})

export const FADE_AND_RISE = documentOf("fade and rise", [
  track("box", "opacity", [
    [0, 0, "ease-out"],
    [0.4, 1],
  ]),
  track("box", "y", [
    [0, 20, "ease-out"],
    [0.4, 0],
  ]),
])

/** Exports build the layer's own rotation into their values, so an import of them does not fit this scene again. */
export const TURNED_LAYER = documentOf(
  "own rotation",
  [
    track("box", "rotate", [
      [0, 40, "ease"],
      [0.5, null],
    ]),
    track("box", "x", [
      [0, 50],
      [0.5, 0],
    ]),
  ],
  {},
  [box("box", { rotate: 15 })],
)

/** One document for each thing that an exporter has to get right. */
export const VARIED_DOCUMENTS = [
  FADE_AND_RISE,
  documentOf("one spring, late", [
    track("box", "x", [
      [0.3, -200, spring(260, 14, { mass: 1.5, velocity: 2 })],
      [0.6, 100],
    ]),
  ]),
  documentOf("overlapping springs", [
    track("box", "x", [
      [0, 0, spring(260, 14)],
      [0.2, 100, spring(260, 14)],
      [0.6, 40],
    ]),
  ]),
  documentOf("there and back", [
    track("box", "scale", [
      [0.1, 1, spring(500, 20)],
      [0.2, 1.3, spring(300, 12)],
      [0.5, 1],
    ]),
  ]),
  documentOf("x and y apart", [
    track("box", "x", [
      [0, 0, { type: "spring", bounce: 0.3 }],
      [0.5, 200],
    ]),
    track("box", "y", [
      [0.1, 0, "cubic-bezier(0.3, -0.6, 0.6, 1.8)"],
      [0.8, -90],
    ]),
  ]),
  documentOf(
    "repeat and alternate",
    [
      track("box", "rotate", [
        [0.1, 0, spring(300, 25)],
        [0.3, 90],
      ]),
      track("box", "opacity", [
        [0, 0.2, "ease"],
        [0.25, 1],
      ]),
    ],
    { repeat: 2, alternate: true },
  ),
  documentOf(
    "endless",
    [
      track("box", "rotate", [
        [0, 0],
        [0.7, 360],
      ]),
    ],
    { repeat: "infinite" },
  ),
  documentOf("steps and jumps", [
    track("box", "x", [
      [0.1, 0, "steps(3, start)"],
      [0.4, 90],
      [0.6, 90],
      [0.6, -50, "steps(2, jump-none)"],
      [0.9, 0],
    ]),
    track("box", "opacity", [
      [0.2, 1],
      [0.2, 0.5, "step-end"],
      [0.7, 0],
    ]),
  ]),
  documentOf(
    "cut short",
    [
      track("box", "x", [
        [0, 0, spring(120, 6)],
        [0.3, 150],
      ]),
    ],
    { duration: 0.5, repeat: 1 },
  ),
  documentOf(
    "own values",
    [
      track("box", "opacity", [
        [0, 0, "ease"],
        [0.5, null],
      ]),
      track("box", "width", [
        [0, null, spring(200, 15)],
        [0.4, 80],
      ]),
    ],
    {},
    [box("box", { opacity: 0.8 })],
  ),
  documentOf("in depth", [
    track("box", "perspective", [[0, 600]]),
    track("box", "rotateY", [
      [0, 80, spring(200, 18)],
      [0.4, 0],
    ]),
    track("box", "rotateX", [
      [0, -20, "ease-out"],
      [0.6, 0],
    ]),
    track("box", "y", [
      [0, 50, "ease-out"],
      [0.6, 0],
    ]),
  ]),
  documentOf("unlike transforms", [
    track("box", "transform", [
      [0, "rotate(30deg) scale(1.5, 1)", "ease"],
      [0.8, "translate(100px, 20px) skewX(20deg)"],
    ]),
  ]),
  documentOf("percentages", [
    track("box", "x", [
      [0, "-100%", spring(180, 16)],
      [0.5, 0],
    ]),
    track("box", "y", [
      [0, "50%", "ease"],
      [0.5, 10],
    ]),
  ]),
  documentOf("paint", [
    track("box", "filter", [
      [0, "blur(8px)", "ease-out"],
      [0.5, "none"],
    ]),
    track("box", "clipPath", [
      [0, "inset(0 100% 0 0)", "ease-in-out"],
      [0.6, "inset(0 0% 0 0)"],
    ]),
    track("box", "backgroundColor", [
      [0, "#ff6b81"],
      [0.6, "#3ddbb0"],
    ]),
    track("box", "borderRadius", [
      [0, 60, spring(300, 20)],
      [0.3, 8],
    ]),
    track("box", "visibility", [
      [0.1, "hidden"],
      [0.3, "visible"],
    ]),
  ]),
  documentOf(
    "variables",
    [
      track("box", "--gap", [
        [0, "0px", "ease"],
        [0.7, "80px"],
      ]),
    ],
    {},
    [box("box", { marginLeft: "var(--gap)" })],
  ),
  documentOf(
    "drawing",
    [
      track("check", "pathLength", [
        [0.1, 0, "ease-in-out"],
        [0.7, 1],
      ]),
    ],
    {},
    [check],
  ),
  documentOf(
    "staggered children",
    [
      track(
        "list",
        "x",
        [
          [0, -60, spring(300, 22)],
          [0.3, 0],
        ],
        { each: 0.1, from: "center" },
      ),
      track(
        "list",
        "opacity",
        [
          [0, 0],
          [0.3, 1],
        ],
        { each: 0.05, from: "last" },
      ),
      track("list", "scale", [
        [0, 0.8, "ease"],
        [0.5, 1],
      ]),
    ],
    {},
    [list],
  ),
  documentOf(
    "a child that also moves by itself",
    [
      track(
        "list",
        "x",
        [
          [0, -60, "ease"],
          [0.3, 0],
        ],
        { each: 0.1 },
      ),
      track("row2", "y", [
        [0.1, 0, "ease-in"],
        [0.6, 40],
      ]),
    ],
    {},
    [list],
  ),
  documentOf(
    "a wave of letters",
    [
      track(
        "title",
        "y",
        [
          [0, 0, "ease-out"],
          [0.2, -12, "ease-in"],
          [0.4, 0],
        ],
        { each: 0.04, by: "letters" },
      ),
    ],
    { repeat: "infinite" },
    [title],
  ),
  documentOf(
    "words, again and back",
    [
      track(
        "title",
        "y",
        [
          [0, 20, "ease-out"],
          [0.3, 0],
        ],
        { each: 0.1, by: "words" },
      ),
    ],
    { repeat: 2, alternate: true },
    [title],
  ),
]

const HOSTILE = [
  "1 \"a\" 'b' */ /* </style></script><!-- `${x}` \\",
  "9lives",
  "見出し",
  "__proto__",
  "none",
  "a{}b;\n\u2028",
]

/** Names, ids, text and values that would break out of code if they were not kept as text. */
export const HOSTILE_DOCUMENT = {
  version: 1,
  name: HOSTILE[0],
  layers: HOSTILE.map((id, index) => ({ id, type: "text", text: id, style: { left: 10, top: 40 * index } })),
  clips: HOSTILE.map((name, index) => ({
    name,
    tracks: [
      track(name, "x", [
        [0, 0, "ease"],
        [0.5, 20 + 10 * index],
      ]),
      track(name, "fontFamily", [[0, `"${HOSTILE[0].replace(/["\\]/g, "")}", serif`]]),
      track(name, `--${HOSTILE[0]}`, [
        [0, "1; } body { display: none } </style>"],
        [0.5, "/*"],
      ]),
    ],
  })),
}
