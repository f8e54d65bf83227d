// The expected pictures are the browser's own, of each component as its author wrote it.
import { readdirSync, readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { expect, test } from "../support/test.ts"
import { openTrips, SAME_PICTURE } from "./trip.ts"

const CASES = new URL("cases/", import.meta.url)
const readCase = (name) => readFileSync(new URL(name, CASES), "utf8")
const readPackage = (name) => readFileSync(createRequire(import.meta.url).resolve(name), "utf8")

/** Travels with each `[name, source, options]`, and lists those that differ anywhere. */
async function missesAmong(context, components) {
  const travel = await openTrips(context)
  const misses = []
  for (const [name, source, options] of components) {
    const { stage, back } = await travel(source, options)
    if (stage.difference > SAME_PICTURE) misses.push(`${name} on the stage, at ${stage.at}`)
    if (back.difference > SAME_PICTURE) misses.push(`${name} after the trip back, at ${back.at}`)
  }
  return misses
}

test("each case looks and moves as in the browser, on the stage and back in its page", async ({
  context,
}) => {
  // A page cannot hold a drawing with entities of its own, so that case has a unit test.
  const names = readdirSync(CASES).filter((name) => /\.(html|svg)$/.test(name) && !name.startsWith("doctype"))
  expect(names.length).toBeGreaterThan(30)
  expect(
    await missesAmong(
      context,
      names.map((name) => [name, readCase(name)]),
    ),
  ).toEqual([])
})

test("so do icons from two sets", async ({ context }) => {
  const everyNth = (set, step) =>
    Object.entries(JSON.parse(readPackage(`@iconify-json/${set}/icons.json`)).icons)
      .filter((_, index) => index % step === 0)
      .map(([name, { body }]) => [name, `<svg width="192" height="192" viewBox="0 0 24 24">${body}</svg>`])
  expect(await missesAmong(context, [...everyNth("svg-spinners", 6), ...everyNth("line-md", 150)])).toEqual(
    [],
  )
})

test("so do components from Bootstrap and tw-animate-css", async ({ context }) => {
  const bootstrap = (html) => `${html}<style>${readPackage("bootstrap/dist/css/bootstrap.css")}</style>`
  const components = [
    ["spinner", bootstrap('<div class="spinner-border text-primary"></div>')],
    ["button", bootstrap('<button class="btn btn-outline-primary">Save</button>')],
    [
      "switch",
      bootstrap('<div class="form-check form-switch"><input class="form-check-input" type="checkbox"></div>'),
    ],
    [
      "entrance",
      '<div class="size-24 bg-sky-600 animate-in fade-in zoom-in-50 slide-in-from-top-8 duration-1000"></div>',
    ],
  ]
  expect(await missesAmong(context, components)).toEqual([])
})

test("the comparison fails for a clip that has lost a track", async ({ context }) => {
  const travel = await openTrips(context)
  const alter = (pasted) => ({
    ...pasted,
    clips: pasted.clips.map((clip) => ({ ...clip, tracks: clip.tracks.slice(0, -1) })),
  })
  const { stage, back } = await travel(readCase("transition-on-other-class.html"), { alter })
  expect(Math.min(stage.difference, back.difference)).toBeGreaterThan(SAME_PICTURE)
})
