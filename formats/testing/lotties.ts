// Small Lottie files, each with one feature.

export const still = (k) => ({ a: 0, k })

const EASE = { o: { x: [0.4], y: [0] }, i: { x: [0.2], y: [1] } }

/** A property from `[frame, value, more]` triples. */
export const keyed = (...keys) => ({
  a: 1,
  k: keys.map(([t, value, more]) => ({ t, s: [value].flat(), ...EASE, ...more })),
})

const sliding = (from, to, more?) => keyed([0, from, more], [60, to])
const expression = (property, code) => ({ ...property, x: `var $bm_rt;\n$bm_rt = ${code};` })

const place = (fields = {}) => ({
  a: still([0, 0]),
  p: still([0, 0]),
  s: still([100, 100]),
  r: still(0),
  o: still(100),
  ...fields,
})
const centred = (fields = {}) => place({ p: still([100, 100]), ...fields })

const corners = (points, c = true) => ({
  c,
  v: points,
  i: points.map(() => [0, 0]),
  o: points.map(() => [0, 0]),
})
const TRIANGLE = corners([
  [-60, 50],
  [0, -60],
  [60, 50],
])

export const rectangle = (size = [80, 50], fields = {}) => ({
  ty: "rc",
  d: 1,
  p: still([0, 0]),
  s: still(size),
  r: still(0),
  ...fields,
})
const ellipse = (size = 100, fields = {}) => ({
  ty: "el",
  d: 1,
  p: still([0, 0]),
  s: still([size, size]),
  ...fields,
})
const path = (shape) => ({ ty: "sh", ks: shape.k ? shape : still(shape) })
export const fill = (color = [0.9, 0.2, 0.3, 1], fields = {}) => ({
  ty: "fl",
  c: still(color),
  o: still(100),
  r: 1,
  ...fields,
})
const stroke = (fields = {}) => ({
  ty: "st",
  c: still([0.1, 0.3, 0.8, 1]),
  o: still(100),
  w: still(12),
  lc: 2,
  lj: 2,
  ...fields,
})
const trim = (s, e, o = still(0), m = 1) => ({ ty: "tm", s, e, o, m })
export const group = (items, fields = {}) => ({ ty: "gr", it: [...items, { ty: "tr", ...place(fields) }] })

export const repeater = (copies) => ({
  ty: "rp",
  c: copies,
  o: still(0),
  m: 1,
  tr: { ...place({ r: sliding(20, 60) }), so: still(100), eo: still(30) },
})

export const layer = (fields) => ({ ty: 4, ip: 0, op: 60, st: 0, sr: 1, ks: centred(), ...fields })
export const shapes = (items, fields = {}) => layer({ shapes: items, ...fields })
export const moved = (transform, fields = {}) =>
  shapes([rectangle(), fill()], { ks: centred(transform), ...fields })
export const precomp = (refId, fields = {}) => layer({ ty: 0, refId, w: 200, h: 200, ks: place(), ...fields })

export const lottie = (layers, fields = {}) => ({
  v: "5.7.0",
  fr: 25,
  ip: 0,
  op: 60,
  w: 200,
  h: 200,
  assets: [],
  layers: layers.map((each, index) => ({ ind: index + 1, ...each })),
  ...fields,
})

const mask = (mode, shape, fields = {}) => ({
  mode,
  inv: false,
  pt: still(shape),
  o: still(100),
  x: still(0),
  ...fields,
})
const masked = (...masksProperties) =>
  lottie([shapes([ellipse(150), fill()], { hasMask: true, masksProperties })])
const matted = (tt, color) =>
  lottie([
    shapes([ellipse(), fill(color)], { td: 1, ks: centred({ p: sliding([60, 100], [140, 100]) }) }),
    shapes([rectangle([160, 60]), fill()], { tt }),
  ])
const gradient = (fields) => ({
  ty: "gf",
  o: still(100),
  r: 1,
  t: 1,
  s: still([-60, 0]),
  e: still([60, 0]),
  h: still(0),
  a: still(0),
  g: { p: 2, k: still([0, 1, 0, 0, 1, 0, 0, 1]) },
  ...fields,
})
const SPIN = { id: "spin", layers: [moved({ r: sliding(0, 170) }, { ind: 1 })] }
const PICTURE =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg=="
/** lottie-web cuts an effect off at the bounds of its layer, so a clear square widens those. */
const affected = (ty, ...settings) => {
  const room = group([rectangle([190, 190]), fill(undefined, { o: still(0) })])
  const values = settings.map((value) => (value.k ? value : still(value)))
  const ef = values.map((v) => ({ ty: [v.k[0]?.s ?? v.k].flat().length === 4 ? 2 : 0, v }))
  return lottie([shapes([room, group([ellipse(), stroke()])], { ef: [{ ty, en: 1, ef }] })])
}
const SHORT_TURN = keyed([0, 0], [14, 70])

export const LOTTIES = {
  "anchor and skew": lottie([
    moved({ a: sliding([0, 0], [30, 10]), sk: sliding(0, 30), sa: still(20), r: still(15) }),
  ]),
  "a mirrored layer that turns": lottie([
    shapes([path(TRIANGLE), fill()], { ks: centred({ s: still([-100, 60]), r: sliding(10, 100) }) }),
  ]),
  "a curved route": lottie([
    moved({ p: sliding([40, 150], [160, 150], { to: [0, -120], ti: [0, -120] }) }, { ao: 1 }),
  ]),
  "held keys": lottie([moved({ r: keyed([0, 0, { h: 1 }], [14, 40, { h: 1 }], [50, 80]) })]),
  // At 25 frames a second, frame 14 is no exact number of seconds.
  "in and out points": lottie([moved({}, { ip: 14 }), moved({ r: still(90) }, { op: 28 })]),
  parents: lottie([
    moved({ p: still([40, 0]) }, { parent: 2 }),
    layer({ ty: 3, ks: centred({ r: sliding(0, 200), o: still(0) }) }),
  ]),
  "a stretched precomp": lottie([precomp("spin", { st: 5, sr: 2 })], { assets: [SPIN] }),
  "a remapped precomp": lottie([precomp("spin", { tm: sliding(2, 0.2) })], { assets: [SPIN] }),
  "a morph": lottie([
    shapes([
      path(
        sliding(
          TRIANGLE,
          corners([
            [-20, 70],
            [-50, -60],
            [80, 0],
          ]),
        ),
      ),
      fill(),
    ]),
  ]),
  holes: lottie([
    shapes([
      group([ellipse(60)], { p: sliding([-20, 0], [20, 0]) }),
      ellipse(150),
      fill(undefined, { r: 2 }),
    ]),
  ]),
  "a star": lottie([
    shapes([
      {
        ty: "sr",
        sy: 1,
        d: 1,
        p: still([0, 0]),
        pt: still(5),
        r: sliding(0, 60),
        or: still(80),
        os: still(0),
        ir: still(35),
        is: still(0),
      },
      fill(),
    ]),
  ]),
  "a trim that wraps": lottie([
    shapes([ellipse(), trim(still(0), sliding(10, 60), sliding(0, 400)), stroke()]),
  ]),
  "a trim that waits": lottie([
    shapes([ellipse(), trim(keyed([25, 0], [70, 100]), keyed([25, 0], [50, 100])), stroke()]),
  ]),
  "a trim over two paths": lottie([
    shapes([ellipse(60), ellipse(140), trim(still(0), sliding(0, 100), still(0), 2), stroke()]),
  ]),
  dashes: lottie([
    shapes([
      rectangle([140, 100]),
      stroke({
        lc: 1,
        d: [
          { n: "d", nm: "dash", v: still(20) },
          { n: "g", nm: "gap", v: still(10) },
          { n: "o", nm: "offset", v: sliding(0, 50) },
        ],
      }),
    ]),
  ]),
  "rounded corners": lottie([shapes([path(TRIANGLE), { ty: "rd", r: sliding(5, 40) }, fill()])]),
  "a repeater": lottie([
    shapes([group([rectangle([30, 14], { p: still([60, 0]) }), fill()]), repeater(still(5))]),
  ]),
  "a gradient that moves": lottie([
    shapes([
      rectangle([160, 120]),
      gradient({
        e: sliding([60, 0], [0, 50]),
        g: { p: 2, k: sliding([0, 1, 0, 0, 1, 0, 0, 1], [0, 0, 1, 0, 1, 1, 1, 0]) },
      }),
    ]),
  ]),
  "a radial gradient": lottie([
    shapes([
      ellipse(160),
      gradient({ t: 2, s: still([0, 0]), g: { p: 2, k: still([0, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0.2]) } }),
    ]),
  ]),
  "a mask": masked(mask("a", TRIANGLE)),
  "a mask that takes away": masked(mask("s", TRIANGLE, { o: sliding(100, 40) })),
  "an alpha matte": matted(1),
  "an inverted matte": matted(2),
  "a luma matte": matted(3, [1, 1, 1, 1]),
  "a picture": lottie([layer({ ty: 2, refId: "dot", ks: centred({ r: sliding(0, 90) }) })], {
    assets: [{ id: "dot", w: 60, h: 60, u: "", p: PICTURE, e: 1 }],
  }),
  "a blur": affected(29, sliding(0, 12), 1, 0),
  "a shadow": affected(25, [0, 0, 0, 1], 128, sliding(100, 200), 14, 12, 0),
  "a fill effect": affected(21, 0, 0, sliding([0, 0.6, 0.2, 1], [1, 0.5, 0, 1]), 0, 0, 0, 1),
  "a loop": lottie([moved({ r: expression(SHORT_TURN, "loopOut('cycle')") })]),
  "a loop there and back": lottie([moved({ r: expression(SHORT_TURN, "loopOut('pingpong')") })]),
  "a link": lottie([
    moved({
      p: still([100, 50]),
      r: expression(still(0), "$bm_mul(thisComp.layer('Lead').transform.rotation, -2)"),
    }),
    moved({ p: still([100, 150]), r: sliding(0, 80) }, { nm: "Lead" }),
  ]),
}
