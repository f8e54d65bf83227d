import { openBlankPage } from "../support/blank-page.ts"
import { editorOf, openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

test("from an empty document to copied code that moves as the stage does", async ({ page, context }) => {
  const editor = await openEditor(page)
  await editor.choose("Document: Payment sent", "New document")
  await editor.choose("Add layer", "Box")
  await editor.button("Keyframe X").click()
  await editor.button("Keyframe Opacity").click()
  await editor.type("Opacity", "20%")
  await editor.seek(0.5)
  await editor.type("X", 200)
  await editor.type("Opacity", "100%")
  await editor.key("box x", 0).click()
  await page.getByRole("radio", { name: "Spring" }).click()
  await editor.type("Stiffness", 420)
  expect((await editor.saved()).clips[0].tracks[0].keyframes[0].ease.stiffness).toBe(420)

  const copy = async (tab, containing) => {
    await page.getByRole("tab", { name: tab, exact: true }).click()
    let text
    await expect(async () => {
      await page.getByRole("button", { name: /^Cop(y|ied)$/ }).click()
      expect((text = await page.evaluate(() => navigator.clipboard.readText()))).toContain(containing)
    }).toPass()
    return text
  }
  const [css, json] = [await copy("CSS", "linear("), await copy("JSON", '"stiffness": 420')]

  const moments = Array.from({ length: 50 }, (_, index) => index * 0.02)
  const onStage = await editor.onStage("box").evaluate((element, moments) => {
    const slider = document.querySelector("[aria-label=Playhead]")
    const home = element.getRootNode().host.getBoundingClientRect().x + element.offsetLeft
    return moments.map((time) => {
      slider.value = time
      slider.dispatchEvent(new Event("input", { bubbles: true }))
      return [element.getBoundingClientRect().x - home, +getComputedStyle(element).opacity]
    })
  }, moments)
  expect(Math.max(...onStage.map(([x]) => x))).toBeGreaterThan(220)

  const blank = await context.newPage()
  // A drawn layer is copied with its look, so the code needs nothing else in the page.
  await openBlankPage(blank, `${css}<div id="played">JSON</div>`)
  const shown = await blank.evaluate(
    ([json, moments]) => {
      const controls = keyspring.play(JSON.parse(json), played, { autoplay: false })
      const styled = document.querySelector("[class$=box]")
      const animations = styled.getAnimations()
      return moments.map((time) => {
        controls.time = time
        for (const animation of animations) {
          animation.pause()
          animation.currentTime = time * 1000
        }
        return [styled, played].map((element) => [
          element.getBoundingClientRect().x,
          +getComputedStyle(element).opacity,
        ])
      })
    },
    [json, moments],
  )
  shown.forEach((pair, index) => {
    for (const [x, opacity] of pair) {
      expect(Math.abs(x - onStage[index][0])).toBeLessThan(0.5)
      expect(Math.abs(opacity - onStage[index][1])).toBeLessThan(0.005)
    }
  })
})

test("the starter plays by itself with a spring selected, and a slider changes it at once @firefox", async ({
  page,
}) => {
  await page.goto("/")
  const editor = editorOf(page)
  await editor.button("Pause").click()
  await expect(editor.key("card y", 0)).toHaveAttribute("aria-pressed", "true")
  await editor.seek(0.1)
  const before = await editor.onStage("card").boundingBox()
  await editor.drag(page.getByRole("slider", { name: /Stiffness/ }), 30, 0)
  expect((await editor.onStage("card").boundingBox()).y).toBeLessThan(before.y - 5)
  await editor.button("Undo").click()
  await expect(editor.field("Stiffness")).toHaveValue("260")
  await expect(editor.button("Undo")).toBeDisabled()
})

test("under reduced motion the stage waits, and still moves when asked", async ({ page }) => {
  const editor = await openEditor(page)
  const end = await editor.onStage("card").boundingBox()
  await editor.button("Loop").click()
  await editor.choose("Speed, 1×", "2×")
  await editor.seek(0)
  expect((await editor.onStage("card").boundingBox()).y).toBeGreaterThan(end.y + 80)
  await editor.button("Play").click()
  await expect.poll(editor.time).toBeGreaterThan(1)
  await expect(editor.button("Play")).toBeVisible()
  expect((await editor.onStage("card").boundingBox()).y).toBeCloseTo(end.y, 1)
})
