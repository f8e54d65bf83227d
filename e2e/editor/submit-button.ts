import { expect } from "../support/test.ts"

/** Builds the guide's submit button in an empty document. Only a `label` needs the keyboard. */
export async function buildSubmitButton(page, editor, { label } = {}) {
  const fadeOut = () =>
    editor.drag(
      page.getByRole("region", { name: "Inspector" }).getByText("Opacity", { exact: true }),
      -240,
      0,
    )
  const stage = await page.locator("[data-artboard]").boundingBox()
  const zoom = stage.width / 640
  const at = (x, y) => ({ x: stage.x + x * zoom, y: stage.y + y * zoom })

  await editor.button("Draw a box").click()
  await editor.drag(at(220, 168), 200 * zoom, 64 * zoom)
  await editor.drag(page.getByText("Radius", { exact: true }), 32, 0)
  await editor.button("Place text").click()
  await page.mouse.click(at(320, 200).x, at(320, 200).y)
  if (label) {
    await page.keyboard.type(label)
    await editor.button("Select").click()
    const words = await editor.center(editor.onStage("text"))
    await editor.drag(words, at(320, 200).x - words.x, 0)
  }

  await editor.choose("Add a state", "loading")
  await expect(editor.button("State loading")).toHaveAttribute("aria-pressed", "true")
  await fadeOut()
  await editor.layer("Box").click()
  for (const [side, direction] of [
    ["left", 1],
    ["right", -1],
  ]) {
    await expect(page.getByRole("heading", { name: "Box", exact: true })).toBeVisible()
    const { x, y, width, height } = await editor.onStage("box").boundingBox()
    const edge = { x: side === "left" ? x : x + width, y: y + height / 2 }
    await editor.drag(edge, (direction * 68 * height) / 64, 0)
  }
  await page.getByRole("button", { name: /^All keyframes of Box/ }).click()
  await page.getByRole("radio", { name: "Spring", exact: true }).click()
  await editor.choose("Shared easings", "Name and share this easing…")
  await editor.choose("Add layer", "Spinner")

  await editor.choose("Add a state to status", "success")
  await fadeOut()
  await editor.choose("Add layer", "Tick")
  await editor.layer("Box").click()
  await editor.button("Pick fill").click()
  await page.getByRole("slider", { name: "Hue" }).click({ position: { x: 44, y: 8 } })

  const [from, to] = await Promise.all(
    ["success", "idle"].map((name) => editor.center(editor.button(`State ${name}`))),
  )
  await editor.drag(from, to.x - from.x, to.y - from.y)
}
