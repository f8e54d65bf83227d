import { exportDocument } from "@/formats/export/export.ts"
import { importText } from "@/formats/import/import.ts"
import { indexLayers, sceneLayers } from "@/formats/scene/layers.ts"
import { documentOf, HOSTILE_DOCUMENT, track, TURNED_LAYER } from "@/formats/testing/documents.ts"
import { ALONG_DOCUMENTS } from "@/formats/testing/path-documents.ts"
import { expect, test } from "../support/test.ts"
import { DOCUMENTS, expectFaithful, momentsOf, openHarness, pageOf } from "./support/cases.ts"
import { compareBySeeking, compareMotion } from "./support/formats.ts"

// All of its clips play on load, so as one clip they show the same.
const hostile = {
  ...HOSTILE_DOCUMENT,
  clips: [{ name: HOSTILE_DOCUMENT.name, tracks: HOSTILE_DOCUMENT.clips.flatMap(({ tracks }) => tracks) }],
}

const gradient = documentOf("a gradient", [
  track("box", "backgroundImage", [
    [0, "linear-gradient(90deg, #ff0000 0%, #0000ff 60%)", "ease"],
    [0.6, "linear-gradient(200deg, #00c080 30%, #0000ff 100%)"],
  ]),
])

for (const format of ["css", "keyspring", "waapi", "player", "html", "tailwind", "react", "gsap"]) {
  test(`${format} matches the stage${/css|keyspring|waapi|player/.test(format) ? " @firefox" : ""}`, async ({
    page,
    browserName,
  }) => {
    expectFaithful(
      `${format} in ${browserName}`,
      await compareBySeeking(page, format, [
        ...DOCUMENTS,
        ...ALONG_DOCUMENTS,
        TURNED_LAYER,
        gradient,
        hostile,
      ]),
    )
  })
}

test("motion matches the stage", async ({ page }) => {
  expectFaithful(
    "motion",
    await compareMotion(page, [...DOCUMENTS, ...ALONG_DOCUMENTS, TURNED_LAYER, gradient]),
  )
})

for (const format of ["css", "tailwind", "html", "waapi", "gsap", "motion", "keyspring", "react"]) {
  test(`${format} comes back from import with the same motion`, async ({ page }) => {
    const cases = []
    for (const animation of [...DOCUMENTS.slice(0, -18), gradient]) {
      const { document: imported } = await importText(exportDocument(animation, format).code)
      const selectors = [...indexLayers(sceneLayers(imported))].map(([id, { layer }]) => [
        id,
        layer.selector ?? `.${id}`,
      ])
      cases.push({
        animation,
        imported,
        targets: Object.fromEntries(selectors),
        scene: pageOf(animation),
        moments: momentsOf(animation, 25),
      })
    }
    await openHarness(page)
    const results = await page.evaluate(
      (cases) =>
        cases.map(({ animation, imported, targets, scene, moments }) => ({
          name: animation.name,
          ...compare(
            measureStage(animation, scene, moments),
            measureStage(imported, scene, moments, { targets }),
          ),
        })),
      cases,
    )
    expectFaithful(`${format}, imported again`, results)
  })
}

for (const format of ["css", "waapi"]) {
  test(`${format} in plain keyframes matches the stage`, async ({ page }) => {
    const options = { plain: true }
    const [, spring] = DOCUMENTS
    expect(
      [{}, options].map((each) => exportDocument(spring, format, each).code.includes("linear(")),
    ).toEqual([true, false])
    expectFaithful(
      `plain ${format}`,
      await compareBySeeking(page, format, DOCUMENTS, { options, moments: 25 }),
    )
  })
}
