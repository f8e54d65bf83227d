import { execFileSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { openBlankPage } from "../support/blank-page.ts"
import { documentOf, openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const pathOf = (name) => fileURLToPath(new URL(`cases/${name}`, import.meta.url))
const readCase = (name) => readFileSync(pathOf(name), "utf8")

async function paste(page, text) {
  await page.evaluate((given) => navigator.clipboard.writeText(given), text)
  await page.keyboard.press("ControlOrMeta+v")
}

async function openWith(page, name) {
  const editor = await openEditor(page, documentOf([], []))
  await paste(page, readCase(name))
  await expect(page.locator("[data-artboard] :is(.markup, .drawing)")).toBeAttached()
  return editor
}

const styleOf = (locator, property, pseudo) =>
  locator.evaluate(
    (element, [name, which]) => getComputedStyle(element, which).getPropertyValue(name),
    [property, pseudo],
  )

test("a paste, a drop, the dialog and the command give the same scene and clips", async ({ page }) => {
  const name = "own-scale.html"
  const { layers, clips } = JSON.parse(
    execFileSync("node", ["cli/bin.js", "import", pathOf(name)], { stdio: "pipe" }),
  )
  const editor = await openEditor(page)
  const expectSame = () => expect.poll(() => editor.saved()).toMatchObject({ layers, clips })
  await paste(page, readCase(name))
  await expectSame()

  await editor.press("ControlOrMeta+z")
  await expect(editor.button("Document: Payment sent")).toBeVisible()
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File([text], "card.html", { type: "text/html" }))
    dispatchEvent(new DragEvent("drop", { dataTransfer }))
  }, readCase(name))
  await expectSame()

  await editor.press("ControlOrMeta+z")
  await editor.button("Import").click()
  await page.getByLabel("Code to import").fill(readCase(name))
  await editor.button("Open 3 clips").click()
  await expectSame()
})

test("a toggle is pasted, given a spring, copied, and overshoots in its own page", async ({
  page,
  context,
}) => {
  const markup = '<label class="switch"><input type="checkbox"><span class="slider"></span></label>'
  const look = `.slider { display: block; width: 80px; height: 40px; background: silver }
    .slider::before { content: ""; display: block; width: 40px; height: 40px; background: navy }
    input:checked + .slider::before { transform: translateX(40px) }`
  const editor = await openEditor(page, documentOf([], []))
  await paste(page, `${markup}<style>${look} .slider::before { transition: 0.4s }</style>`)
  await page.getByRole("radio", { name: "Spring" }).click()
  await editor.type("Damping", 8)
  const shift = (text) => Number(text.split(", ")[4])
  await editor.seek(0.2)
  const onStage = shift(await styleOf(editor.onStage("slider"), "transform", "::before"))
  expect(onStage).toBeGreaterThan(42)
  const frame = await page.locator("[data-handle=top-left]").boundingBox()
  expect(frame.x + frame.width / 2 - (await editor.onStage("slider").boundingBox()).x).toBeCloseTo(onStage, 0)

  let css
  await expect(async () => {
    await page.getByRole("button", { name: /^Cop(y|ied)$/ }).click()
    expect((css = await page.evaluate(() => navigator.clipboard.readText()))).toContain("linear(")
  }).toPass()
  expect(css).toContain("Remove transition from .slider::before")
  const own = await context.newPage()
  await openBlankPage(own, `${markup}<style>${look}</style><style>${css}</style>`, "")
  const inPage = await own.evaluate(() => {
    const read = () => getComputedStyle(document.querySelector(".slider"), "::before").transform
    read()
    document.querySelector("input").checked = true
    for (const animation of document.getAnimations()) animation.currentTime = 200
    return read()
  })
  expect(Math.abs(shift(inPage) - onStage)).toBeLessThan(0.5)
})

test("the stage shows a state's whole look after time 0, and a real pointer changes nothing", async ({
  page,
}) => {
  const editor = await openWith(page, "checked-and-hovered.html")
  await page.getByRole("button", { name: /^input-checked/ }).click()
  await editor.seek(0)
  await editor.onStage("box").click()
  expect(await styleOf(editor.onStage("box"), "display", "::after")).toBe("none")
  await expect(editor.onStage("input")).not.toBeChecked()
  await editor.seek(0.1)
  expect(await styleOf(editor.onStage("box"), "display", "::after")).toBe("block")
  expect(parseFloat(await styleOf(editor.onStage("box"), "scale", "::after"))).toBeCloseTo(0.41, 1)
})

test("labels work in Interact, and each copy of a component has its own", async ({ page }) => {
  const editor = await openWith(page, "label-for.html")
  await paste(page, readCase("label-for.html"))
  await editor.drag(editor.onStage("label-2"), 0, 80)
  await page.getByRole("radio", { name: "Interact" }).click()
  const scene = page.getByRole("group", { name: "Interactive scene" })
  await scene.locator("label").last().click()
  await expect(scene.locator("input").last()).toBeChecked()
  await expect(scene.locator("input").first()).not.toBeChecked()
})

test("a class that a script would add has a switch in Interact", async ({ page }) => {
  const editor = await openEditor(page, documentOf([], []))
  await paste(
    page,
    '<p class="tip">Hi</p><style>.tip { opacity: 0.2; transition: 0.1s } .tip.open { opacity: 1 }</style>',
  )
  await expect(editor.onStage("tip")).toBeVisible()
  await page.getByRole("radio", { name: "Interact" }).click()
  await editor.button("Switch tip-open").click()
  await expect(page.locator("[data-layer=tip]")).toHaveCSS("opacity", "1")
  await editor.button("Switch tip-open").click()
  await expect(page.locator("[data-layer=tip]")).toHaveCSS("opacity", "0.2")
})

test("two drawings keep their own gradients", async ({ page }) => {
  const editor = await openWith(page, "same-id-first.svg")
  await paste(page, readCase("same-id-second.svg"))
  const colorOf = (rect) => {
    const [, id] = /#([^")]+)/.exec(getComputedStyle(rect).fill)
    return getComputedStyle(rect.getRootNode().getElementById(id).firstChild).stopColor
  }
  expect(await editor.onStage("rect-2").evaluate(colorOf)).toBe("rgb(0, 0, 255)")
  expect(await editor.onStage("rect").evaluate(colorOf)).toBe("rgb(255, 0, 0)")
})

test("viewport units follow the stage's size", async ({ page }) => {
  const editor = await openWith(page, "viewport-units.html")
  await expect(editor.onStage("div")).toHaveCSS("width", "80px")
  await editor.press("Escape")
  await editor.type("Stage height", 200)
  await expect(editor.onStage("div")).toHaveCSS("width", "40px")
})

test("the source is edited without losing its keys", async ({ page }) => {
  const editor = await openWith(page, "own-hover.html")
  await page.getByRole("radio", { name: "Spring" }).click()
  const [tuned] = (await editor.saved()).clips[0].tracks
  await editor.button("Edit the source").click()
  const field = page.getByRole("textbox", { name: /^HTML or SVG/ })
  await expect(field).toHaveValue(readCase("own-hover.html").trimEnd())
  await field.fill(`<p>Ready?</p>${readCase("own-hover.html").replaceAll("go", "start")}`)
  await editor.button("Apply").click()
  await expect(editor.onStage("p")).toHaveText("Ready?")
  const { clips, layers } = await editor.saved()
  expect(clips.map(({ tracks }) => tracks)).toEqual([[tuned]])
  expect(layers[0].children[1]).toMatchObject({ id: "go", selector: ".start" })
})
