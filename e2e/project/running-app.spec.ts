import { readdirSync, readFileSync, writeFileSync } from "node:fs"
import { expect, openStudio, test } from "./servers.ts"

/** A development server compiles each page when it is first asked for. */
const COMPILING = { timeout: 90_000 }

test.slow()

async function pick(page, { editor, app }, element) {
  await editor.button("Pick").click(COMPILING)
  await expect(app.locator("keyspring-overlay")).toHaveCSS("pointer-events", "auto")
  const { x, y } = await editor.center(element)
  await page.mouse.click(x, y)
  await expect(editor.button("Pick")).toHaveAttribute("aria-pressed", "false")
}

/** The tops of an element at even steps through its running animations. */
function readTops(element) {
  const animations = element.getAnimations()
  return Array.from({ length: 60 }, (_, step) => {
    for (const animation of animations) {
      animation.pause()
      animation.currentTime = step * 20
    }
    return element.getBoundingClientRect().top
  })
}

const APPS = [
  { name: "vite", dir: "animations", entry: "main.js" },
  { name: "next", dir: "app/animations", entry: "app/layout.jsx" },
]

for (const { name, dir, entry } of APPS) {
  test(`a button of a ${name} app gets a spring on hover, which the app then plays by itself`, async ({
    page,
    context,
    project,
  }) => {
    project.copy(`${name}-app`)
    const { address } = await project.start(name)
    const { editor, app } = await openStudio(page, project, dir, address)
    const button = app.getByRole("button", { name: "Buy now" })
    await editor.select("Trigger", "on hover")
    await pick(page, { editor, app }, button)
    await expect(editor.layer("buy")).toHaveAttribute("aria-pressed", "true")

    await editor.button("Keyframe Y").click()
    await editor.seek(0.4)
    await editor.type("Y", -20)
    await expect(button).toHaveCSS("translate", "0px -20px")
    await editor.key("buy y", 0).click()
    await page.getByRole("radio", { name: "Spring" }).click()
    await editor.type("Stiffness", 420)
    await editor.type("Damping", 12)

    await editor.button("Code in your project…").click()
    await page.getByRole("switch", { name: /^CSS, as/ }).click()
    const line = await page.getByRole("dialog").locator("pre").textContent()
    await page.keyboard.press("Escape")
    await expect.poll(() => readdirSync(project.path(dir))).toEqual(["buy-move.css", "buy-move.json"])

    const own = await context.newPage()
    await own.goto(address)
    const ownButton = own.getByRole("button", { name: "Buy now" })
    const { y: home } = await ownButton.boundingBox()
    const source = readFileSync(project.path(entry), "utf8")
    writeFileSync(project.path(entry), `${line.replace("./app/", "./")}\n${source}`)
    await expect(ownButton).toHaveCSS("transition-property", "translate", COMPILING)
    await ownButton.evaluate((element) =>
      element.addEventListener("transitionrun", () => element.getAnimations().forEach((one) => one.pause())),
    )
    await ownButton.hover()
    await expect.poll(() => ownButton.evaluate((element) => element.getAnimations().length)).toBe(1)
    // A spring of damping ratio ζ overshoots by exp(-πζ / √(1 - ζ²)).
    const ratio = 12 / (2 * Math.sqrt(420))
    const overshoot = Math.exp((-Math.PI * ratio) / Math.sqrt(1 - ratio ** 2))
    expect(Math.min(...(await ownButton.evaluate(readTops))) - home).toBeCloseTo(-20 * (1 + overshoot), 0)

    // The studio's frame has reloaded too, and still follows the playhead.
    await page.bringToFront()
    await editor.seek(2)
    await expect(button).toHaveCSS("translate", "0px -20px")
  })
}

test("an animation of the page is captured, retimed and compared, and the page is left as it was", async ({
  page,
  project,
}) => {
  project.copy("vite-app")
  const { address } = await project.start("vite")
  const { editor, app } = await openStudio(page, project, "animations", address)
  const badge = app.locator(".badge")
  await badge.waitFor(COMPILING)
  const markup = await app.locator("main").innerHTML()
  const shift = () => badge.evaluate((element) => parseFloat(getComputedStyle(element).translate) || 0)

  await editor.button("Capture").click()
  await page.getByRole("button", { name: /badge\s*arrive/ }).click()
  await editor.key("badge opacity", 0.4).waitFor()
  await editor.seek(0.2)
  // `ease-out` has covered 68.5% of its way at half time.
  await expect.poll(shift).toBeCloseTo(80 * 0.315, 0)

  await editor.press("ControlOrMeta+a")
  await editor.command("Stretch")
  await editor.type(page.getByRole("dialog").getByRole("spinbutton").first(), "200")
  await editor.key("badge opacity", 0.8).waitFor()
  await editor.seek(0.4)
  await expect.poll(shift).toBeCloseTo(80 * 0.315, 0)
  await editor.button("Original").click()
  await expect.poll(shift).toBe(0)
  await editor.seek(0.2)
  await expect.poll(shift).toBeCloseTo(80 * 0.315, 0)
  await editor.button("Original").click()

  await editor.button("Pick").click()
  await expect.poll(() => badge.evaluate((element) => element.getAnimations().length)).toBe(0)
  expect(await app.locator("main").innerHTML()).toBe(markup)
})

test("a spring that a script plays is captured as one, and Interact runs hover and scroll clips in the page", async ({
  page,
  project,
}) => {
  project.copy("vite-app")
  const { address } = await project.start("vite")
  const { editor, app } = await openStudio(page, project, "animations", address)
  const button = app.locator("#buy")
  // Stiffness 149 and damping 14 decay at 7 per second, and swing at 10 radians.
  const points = Array.from({ length: 101 }, (_, step) => {
    const time = step / 100
    return (1 - Math.exp(-7 * time) * (Math.cos(10 * time) + 0.7 * Math.sin(10 * time))).toFixed(4)
  })
  await button.evaluate(
    (element, easing) =>
      element.animate({ translate: ["0 0", "0 -8px"] }, { duration: 1000, easing }).finished.then(Boolean),
    `linear(${points})`,
    COMPILING,
  )
  await editor.button("Capture").click()
  await page.getByRole("button", { name: /buy\s*translate/ }).click()
  await editor.key("buy y", 0).waitFor()
  const { ease } = (await editor.saved()).clips.at(-1).tracks[0].keyframes[0]
  expect(Math.abs(ease.stiffness / 149 - 1)).toBeLessThan(0.03)
  expect(Math.abs(ease.damping / 14 - 1)).toBeLessThan(0.03)

  await editor.press("Escape", "Escape")
  await editor.select("Trigger", "on hover")
  await page.getByRole("radio", { name: "Interact" }).click()
  await expect(button).toHaveCSS("translate", "none")
  await button.hover()
  await expect(button).toHaveCSS("translate", "0px -8px")

  await app.locator("body").evaluate(({ style }) => (style.padding = "2000px 0"))
  await editor.select("Trigger", "on scroll")
  await expect(button).toHaveCSS("translate", /^(none|0px)$/)
  await button.evaluate(() => scrollTo(0, 4000))
  await expect(button).toHaveCSS("translate", "0px -8px")
})

test("layers follow navigation and other widths, and have a still copy without the app", async ({
  page,
  project,
}) => {
  project.copy("vite-app")
  const { address } = await project.start("vite")
  const { editor, app } = await openStudio(page, project, "animations", address)
  await pick(page, { editor, app }, app.getByRole("button", { name: "Save for later" }))
  await expect(page.getByText('Add data-layer="save-for" to it')).toBeVisible()
  await editor.button("Keyframe X").click()
  await editor.type("X", -10)

  const script = readFileSync(project.path("main.js"), "utf8")
  writeFileSync(
    project.path("main.js"),
    script.replace('<button class="px-4', '<button data-layer="save" class="px-4'),
  )
  await expect(app.locator("[data-layer=save]")).toHaveCSS("translate", "-10px")
  await pick(page, { editor, app }, app.locator("[data-layer=save]"))
  await expect(editor.textField("Selector in exported code")).toHaveValue('[data-layer="save"]')
  await expect(editor.layer("save-for")).toHaveAttribute("aria-pressed", "true")

  await editor.select("Viewport width", "390 px")
  await expect.poll(() => app.locator("body").evaluate(() => innerWidth)).toBe(390)
  await app.getByRole("link", { name: "About" }).click()
  await expect(page.getByText("This page has no element for save-for.")).toBeVisible()
  await editor.type(editor.textField("Path in your app"), "/")
  await expect(app.getByRole("button", { name: "Save for later" })).toHaveCSS("translate", "-10px")

  await editor.button("Your app").click()
  await expect(editor.onStage("save-for")).toHaveText("Save for later")
  await expect(editor.onStage("save-for")).toHaveCSS("background-color", "rgb(15, 118, 110)")
})

test("a server that is down gets a message, and its page once it is up", async ({ page, project }) => {
  project.copy("vite-app")
  const server = await project.start("vite")
  server.stop()
  await expect.poll(() => fetch(server.address).then(Boolean, () => false)).toBe(false)
  const { app } = await openStudio(page, project, "animations", server.address)
  await expect(app.getByText(`Nothing answers at ${server.address}.`)).toBeVisible()
  await project.start("vite", "--port", new URL(server.address).port)
  await expect(app.getByRole("heading", { name: "Field notebook" })).toBeVisible(COMPILING)
})
