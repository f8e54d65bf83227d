import { emptyDocument } from "@/editor/edits/documents.ts"
import { STATE_PRESETS } from "../support/state-documents.ts"
import { box, documentOf, openEditor, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { buildSubmitButton } from "./submit-button.ts"

const [SUBMIT] = STATE_PRESETS
const live = (page, id) =>
  page.getByRole("group", { name: "Interactive scene" }).locator(`[data-layer=${id}]`)
const interact = (page) => page.getByRole("radio", { name: "Interact" }).click()

test("a submit button is built from nothing with the pointer alone, in under 30 actions", async ({
  page,
}) => {
  const editor = await openEditor(page, emptyDocument())
  await page.evaluate(() =>
    addEventListener("pointerdown", () => (window.presses = (window.presses ?? 0) + 1), true),
  )
  await buildSubmitButton(page, editor)
  const presses = await page.evaluate(() => window.presses)
  if (process.env.KEYSPRING_REPORT) console.log(`${presses} clicks and drags`)
  expect(presses).toBeLessThan(30)

  const { states, eases } = await editor.saved()
  expect(Object.keys(eases)).toEqual(["spring"])
  expect(states[0].transitions).toEqual([
    { from: "idle", to: "loading", on: "click", layer: "box" },
    { from: "loading", to: "success", on: "finished", after: 1 },
    { from: "success", to: "idle", on: "finished", after: 1 },
  ])

  await page.keyboard.press("Escape")
  await interact(page)
  await expect(editor.button("State idle")).toHaveAttribute("aria-current", "true")
  // Each state is looked at just before the next takes over, when it has come to rest.
  await page.getByRole("region", { name: "States" }).evaluate((panel) => {
    const scene = document.querySelector("[aria-label='Interactive scene'] > div > div").shadowRoot
    const styleOf = (id) => getComputedStyle(scene.querySelector(`[data-layer=${id}]`))
    window.looks = []
    new MutationObserver((changes) => {
      const left = changes.find(({ target }) => target.ariaCurrent === "false").target.ariaLabel
      for (const each of scene.getAnimations()) each.currentTime = 0
      const shown = ["text", "spinner", "tick"].filter((id) => styleOf(id).opacity > 0.5)
      looks.push(`${left}: ${shown} ${Math.round(parseFloat(styleOf("box").width) / 4) * 4}`)
    }).observe(panel, { subtree: true, attributeFilter: ["aria-current"] })
  })
  const { x, y } = await editor.center(live(page, "text"))
  await page.mouse.click(x, y)
  await expect
    .poll(() => page.evaluate(() => looks))
    .toEqual(["State idle: text 200", "State loading: spinner 64", "State success: tick 64"])
})

test("arrows take an event and a delay, and Interact has a switch for each state", async ({ page }) => {
  const editor = await openEditor(page, SUBMIT)
  await editor.button("Arrow from loading to success: Finished + 1 s").click()
  await editor.select("Event", "Hover")
  await editor.type("Delay", "250ms")
  await editor.select("From state", "Any state")
  await page.keyboard.press("Escape")
  await editor.button("Arrow from success to idle: Finished + 1.2 s").press("Delete")
  expect((await editor.saved()).states[0].transitions.slice(1)).toEqual([
    { to: "success", on: "hover", layer: "button", after: 0.25 },
  ])

  await interact(page)
  await page.getByRole("radio", { name: "loading" }).click()
  await expect(editor.button("State loading")).toHaveAttribute("aria-current", "true")
  await expect(live(page, "pill")).toHaveCSS("width", "64px")
  await live(page, "button").hover()
  await expect(page.getByRole("radio", { name: "success" })).toBeChecked()
  await editor.button("State idle").click()
  await expect(live(page, "pill")).toHaveCSS("width", "200px")
})

test("the stage shows a state coming from the pose before it", async ({ page }) => {
  const editor = await openEditor(page, SUBMIT)
  await editor.button("State success").click()
  await expect(editor.onStage("tick")).toHaveCSS("opacity", "1")
  await editor.seek(0)
  await expect(editor.onStage("pill")).toHaveCSS("width", "64px")
  await expect(editor.onStage("spinner")).toHaveCSS("opacity", "1")
  await expect(editor.onStage("tick")).toHaveCSS("opacity", "0")
  await editor.layer("Spinner").click()
  await expect(editor.field("Opacity")).toHaveValue("100%")
})

test("a shared spring is tuned once, in the inspector or on /springs", async ({ page }) => {
  const editor = await openEditor(page, SUBMIT)
  await editor.button("State idle").click()
  await editor.button("snappy 4 keys in 2 clips").click()
  await expect(editor.selectedKeys).toHaveCount(2)
  await editor.type("Stiffness", 300)
  expect((await editor.saved()).eases.snappy).toMatchObject({ stiffness: 300, damping: 32 })

  await page.getByRole("link", { name: "Open in the spring explorer" }).click()
  await expect(editor.button("Update snappy")).toBeDisabled()
  await editor.type("Damping", 20)
  await editor.button("Update snappy").click()
  await page.getByRole("link", { name: "Editor" }).click()
  expect((await editor.saved()).eases.snappy).toMatchObject({ stiffness: 300, damping: 20 })

  await page.reload()
  await editor.button("State success").click()
  await editor.key("pill x", 0).click()
  await expect(editor.field("Damping")).toHaveValue("20")
  await editor.command("Select keys with this easing")
  await expect(editor.selectedKeys).toHaveCount(2)
  await expect(page.getByText("4 keys in 2 clips")).toBeVisible()
})

test("the scrolling preview shows where a hero starts, and moves the playhead", async ({ page }) => {
  const hero = box("hero", 0, 40, {
    style: { left: 0, top: 40, width: 640, height: 200, backgroundColor: "#6673f5" },
  })
  const editor = await openEditor(
    page,
    documentOf([track("hero", "x", [0, 0], [2, 100])], [hero], { trigger: { type: "scroll" } }),
  )
  await expect(page.locator("[data-ruler]").getByText("100%").first()).toBeVisible()
  await editor.button("main on scroll").click()
  await editor.button("Preview the scrolling").click()
  await editor.button("At the top of the page").click()
  // Its top is 360 px past the bottom of a screen of 400, and it leaves after 600.
  await expect(page.getByText("The page opens with this clip 60% finished")).toBeVisible()
  await expect(editor.playhead).toHaveAttribute("aria-valuetext", "60%")

  await editor.select("Scroll start", "As it reaches the top")
  await expect(editor.playhead).toHaveAttribute("aria-valuetext", "0%")
  await expect(page.locator("[data-scroll-line='page start']")).toHaveCSS("top", "39px")
  const scroller = page.getByRole("group", { name: "Interactive scene" })
  await scroller.evaluate((element) => (element.scrollTop = 90))
  await expect(editor.playhead).toHaveAttribute("aria-valuetext", "25%")
  await expect(live(page, "hero")).toHaveCSS("translate", "25px")
  await editor.seek(1.5)
  await expect(live(page, "hero")).toHaveCSS("translate", "75px")

  await page.getByRole("switch", { name: "Pin the layer meanwhile" }).click()
  await editor.select("Scroll end", "Two screens later")
  await editor.seek(1.5)
  await expect(live(page, "hero")).toHaveCSS("translate", "75px")
  const [top, screen] = [await live(page, "hero").boundingBox(), await scroller.boundingBox()]
  expect(top.y).toBeCloseTo(screen.y, 0)
  expect((await editor.saved()).clips[0].trigger).toEqual({
    type: "scroll",
    start: "top top",
    end: "+=200%",
    pin: true,
  })
})
