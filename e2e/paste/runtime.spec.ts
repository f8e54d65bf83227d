import { openBlankPage } from "../support/blank-page.ts"
import { track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

test("each copy of a toggle moves its own pseudo-element while it is checked @firefox", async ({ page }) => {
  const toggle = (state) => `<label><input type="checkbox" ${state}><i>Switch</i></label>`
  await openBlankPage(
    page,
    `<style>i::before { content: "*"; display: block }</style>${toggle("")}${toggle("checked")}`,
  )
  const tracks = [track("knob", "x", [0, 0], [0.05, 30]), track("knob", "opacity", [0, null], [0.05, 0.5])]
  const clips = [{ name: "on", trigger: { type: "manual", layer: "box", when: ":checked" }, tracks }]
  await page.evaluate((clips) => {
    globalThis.wired = keyspring.attach({ version: 1, clips }, document, {
      targets: { box: "input", knob: "i::before" },
    })
  }, clips)
  const shown = () =>
    page.locator("i").evaluateAll((hosts) =>
      hosts.map((host) => {
        const { translate, opacity } = getComputedStyle(host, "::before")
        return `${parseFloat(translate) || 0} ${opacity}`
      }),
    )
  await expect.poll(shown).toEqual(["0 1", "30 0.5"])
  for (const label of await page.locator("label").all()) await label.click()
  await expect.poll(shown).toEqual(["30 0.5", "0 1"])
  await page.evaluate(() => globalThis.wired.detach())
  expect(await shown()).toEqual(["0 1", "0 1"])
})
