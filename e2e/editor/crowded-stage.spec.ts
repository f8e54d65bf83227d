// A crowded stage writes sampled values inline, and a sparse one plays them. The two must show the same.
import { CHANNELS } from "keyspring/studio"
import { PROPERTIES } from "@/editor/tracks/properties.ts"
import { ARC, SQUARE, STAR } from "@/formats/testing/path-documents.ts"
import { openBlankPage } from "../support/blank-page.ts"
import { track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const SPRING = { type: "spring", stiffness: 260, damping: 14 }

const OWN_STYLES = [
  {},
  { translate: "7px 3px", rotate: 20, scale: "1.5 0.5" },
  { transform: "translate(-50%, 9px) skewX(10deg)" },
]

/** Two values that a user might key on a property. */
function valuesOf(property) {
  if (property === "d") return [SQUARE, STAR]
  if (property === "fontWeight") return [300, 700]
  const { field, step = 1, examples = {}, initial } = PROPERTIES.get(property) ?? { field: "number" }
  if (field === "color") return ["#ff000080", "#0000ff"]
  if (field === "parts") return [initial, Object.values(examples).at(-1)]
  const unit = /^path/.test(property) ? 0.01 : step
  return [20 * unit, 70 * unit]
}

const NAMES = [...new Set([...PROPERTIES.keys(), ...Object.keys(CHANNELS)])]

function keyed(property, ease, [from, to] = valuesOf(property)) {
  const route = property === "along" && { path: ARC, orient: true }
  return { ...track("a", property, [0, from, ease], [0.4, to]), ...route }
}

function caseOf(tracks, own = {}) {
  const isPath = tracks.some(({ property }) => PROPERTIES.get(property)?.group === "Path")
  const style = { left: 90, top: 90, width: 60, height: 40, opacity: 0.8, strokeLinecap: "round", ...own }
  const children = ["b", "c"].map((id) => ({ id, type: "text", text: "Two words" }))
  return {
    tracks,
    layers: [{ id: "a", style, ...(isPath ? { type: "path", d: SQUARE } : { type: "box", children }) }],
  }
}

const isMovement = (property) => PROPERTIES.get(property)?.group === "Transform" || CHANNELS[property]
const FLAT = ["x", "y", "rotate", "scale"].map((property) => keyed(property, SPRING))

const CASES = [
  ...NAMES.map((property) => caseOf([keyed(property, SPRING)])),
  ...NAMES.map((property) => caseOf([keyed(property, "ease", [null, valuesOf(property)[1]])])),
  ...OWN_STYLES.flatMap((own) =>
    NAMES.filter(isMovement).map((property) =>
      caseOf([...FLAT.filter((flat) => flat.property !== property), keyed(property, "ease")], own),
    ),
  ),
  ...[undefined, "words", "letters"].map((by) =>
    caseOf([keyed("x"), ...FLAT.map((flat) => ({ ...flat, stagger: { each: 0.02, by } }))]),
  ),
]

/** Runs in the page: every computed style and the box of each element of a case, at a few moments. */
async function compareStages([cases, crowd]) {
  const host = document.querySelector("main")
  const settings = { clip: "main", muted: new Set(), soloed: new Set(), reducedMotion: false }
  const look = (element, names) => {
    const style = getComputedStyle(element)
    const { left, top, right, bottom } = element.getBoundingClientRect()
    return {
      box: `${[left, top, right, bottom]}`,
      ...Object.fromEntries(names.map((name) => [name, style[name]])),
    }
  }
  async function show({ layers, tracks, names }, others) {
    const elements = new Map()
    const preview = new Preview(host, elements)
    const clip = { name: "main", tracks: [...tracks, ...others.map(({ track }) => track)] }
    preview.show(
      { version: 1, layers: [...layers, ...others.map(({ layer }) => layer)], clips: [clip] },
      settings,
    )
    // The runtime reads the element's own transform once the task's other starts have been made.
    await Promise.resolve()
    const subject = elements.get("a")
    const looks = [0, 0.11, 0.29, 3].flatMap((time) => {
      preview.seek(time)
      return [subject, ...subject.querySelectorAll("*")].map((element) => look(element, names))
    })
    const isPlayed = subject.getAnimations({ subtree: true }).length > 0
    preview.dispose()
    return { looks, isPlayed }
  }
  const results = []
  for (const each of cases) results.push([await show(each, crowd), await show(each, [])])
  return results
}

const NUMBER = /-?\d*\.?\d+(?:e-?\d+)?/g

/** Lengths may differ by the promised half pixel, a colour's channels by one step, and fractions by 0.005. */
function isAlike(name, one, other) {
  const [ones, others] = [one, other].map((text) => (text.match(NUMBER) ?? []).map(Number))
  const isFraction = (number) =>
    (name !== "box" && !/px|rgb|path/.test(one)) || (/^strokeDash/.test(name) && number <= 2)
  const allowed = (number) => (isFraction(number) ? Math.max(0.005, number / 500) : /rgb/.test(one) ? 1 : 0.5)
  return (
    one.replace(NUMBER, "") === other.replace(NUMBER, "") &&
    ones.every((number, index) => Math.abs(number - others[index]) <= allowed(number))
  )
}

test("a crowded stage shows every property as a sparse one does", async ({ page }) => {
  await openBlankPage(page, "<main></main>", 'export { Preview } from "./components/stage/preview.ts"')
  const crowd = Array.from({ length: 41 }, (_, index) => ({
    layer: { id: `n${index}`, type: "box" },
    track: track(`n${index}`, "opacity", [0, 0], [1, 1]),
  }))
  const cases = CASES.map((each) => {
    // A transform is judged by where it puts the element and those inside it.
    const painted = each.tracks
      .map(({ property }) => property)
      .filter((name) => !isMovement(name) && !/^trim/.test(name))
    return { ...each, names: [...painted, "strokeDasharray", "strokeDashoffset", "strokeOpacity"] }
  })
  const results = await page.evaluate(compareStages, [cases, crowd])
  const differences = results.flatMap(([crowded, sparse], index) =>
    crowded.looks
      .flatMap((look, place) =>
        Object.entries(look)
          .filter(([name, value]) => !isAlike(name, value, sparse.looks[place][name]))
          .map(
            ([name, value]) =>
              `${cases[index].tracks.map(({ property }) => property)} (${index}) ${name}: ${value}, not ${sparse.looks[place][name]}`,
          ),
      )
      .slice(0, 1),
  )
  expect(differences).toEqual([])
  const played = results.flatMap(([{ isPlayed }], index) =>
    isPlayed ? cases[index].tracks.at(-1).property : [],
  )
  if (process.env.KEYSPRING_REPORT) console.log(cases.length, NAMES.length, played)
  expect(results.every(([, { isPlayed }]) => isPlayed)).toBe(true)
  expect(played.length).toBeLessThan(cases.length / 8)
})
