// The steps of the two guides in docs/paths-and-shapes.md, with pointer and keyboard alone.

/** A ball that arcs across the stage, turns with its path, and is stretched as it leaves. */
export async function buildBall(page, editor) {
  const { x, y, width, height } = await page.locator("[data-artboard]").boundingBox()
  const size = width / 10
  const start = { x: x + size, y: y + height - 2 * size }
  await editor.press("o")
  await editor.drag(start, size, size)
  await editor.press("a")
  await editor.seek(0.6)
  await editor.drag(editor.onStage("ellipse"), 7 * size, 0)
  await editor.drag({ x: x + width / 2, y: start.y + size / 2 }, 0, -height / 2)
  await page.getByRole("switch", { name: "Orient to path" }).click()

  for (const [label, first] of [
    ["Scale X", 1.4],
    ["Scale Y", 0.7],
  ]) {
    await editor.button("Add property").click()
    await page.getByRole("option", { name: label }).click()
    await editor.seek(0)
    await editor.type(label, first)
    await editor.seek(0.6)
  }
  await editor.press("a")
}

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" width="192" height="192" viewBox="0 0 24 24"
  fill="none" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round">
  <rect id="frame" x="2" y="2" width="20" height="20" rx="3" stroke="#5f3dc4" fill="#e5dbff"/>
  <path id="dot" d="M17 4a3 3 0 1 1 6 0a3 3 0 1 1-6 0zM19 4a1 1 0 1 0 2 0a1 1 0 1 0-2 0z" fill="#f76707"/>
  <polyline id="tick" points="9 12.5 11 14.5 15 10" stroke="#0ca678"/>
</svg>`

/** A pasted logo whose tick and dot draw on, and whose frame then becomes a star. */
export async function buildLogo(page, editor) {
  await editor.paste(LOGO)
  await editor.layer("Drawing").click()
  await editor.type("Left", 140)
  await editor.type("Top", 50)

  await editor.layer("tick").click()
  await editor.seek(0.2)
  await editor.button("Keyframe Drawn").click()
  await editor.seek(0)
  await editor.type("Drawn", "0%")

  await editor.layer("dot").click()
  await editor.button("Draw on").click()

  await editor.layer("frame").click()
  await editor.seek(0.2)
  await editor.button("Keyframe Path data").click()
  await editor.seek(0.6)
  await editor.choose("Morph into", "Star")
}
