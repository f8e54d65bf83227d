import AxeBuilder from "@axe-core/playwright"
import { expect, test } from "../support/test.ts"

const field = (page, name) => page.getByRole("spinbutton", { name, exact: true })
const figure = (page, name) => page.locator(`dt:text-is("${name}") + dd`)
const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText())

async function type(page, name, text) {
  await field(page, name).press("ControlOrMeta+a")
  await field(page, name).pressSequentially(text)
  await field(page, name).press("Enter")
}

/** Waits until the page answers, which is when it has read its address. */
async function openExplorer(page, fragment = "spring=260_14_1_0") {
  await page.goto(`/springs#${fragment}`)
  await expect(page.getByRole("button", { name: "C · wobbly" })).toBeHidden()
}

async function center(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return [x + width / 2, y + height / 2]
}

async function dragBy(page, locator, dx, dy) {
  const [x, y] = await center(locator)
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + dx, y + dy, { steps: 3 })
  return [x + dx, y + dy]
}

test("physics and feel follow each other, and impossible numbers are refused @firefox", async ({ page }) => {
  await openExplorer(page)
  await expect(figure(page, "Overshoot")).toHaveText("22%")
  await type(page, "Duration", "500ms")
  await type(page, "Bounce", "0,25")
  await expect(field(page, "Stiffness")).toHaveValue("109.66")
  await expect(field(page, "Damping")).toHaveValue("15.71")

  await type(page, "Stiffness", "100")
  await type(page, "Damping", "19")
  await field(page, "Damping").press("ArrowUp")
  await field(page, "Damping").press("ArrowUp")
  await expect(field(page, "Bounce")).toHaveValue("0")
  await expect(figure(page, "Damping ratio")).toHaveText("1.00 critically damped")

  await type(page, "Damping", "0")
  await expect(figure(page, "Rests at")).toHaveText("Never")
  await type(page, "Mass", "−1")
  await expect(page.getByText("Mass must be at least 0.01")).toBeVisible()
  await field(page, "Mass").press("Escape")
  await expect(field(page, "Mass")).toHaveValue("1")
  await expect(page).toHaveURL(/#spring=100_0_1_0$/)
})

test("the peak, a slider and a label are dragged, and Escape takes a drag back", async ({ page }) => {
  await openExplorer(page)
  const peak = page.getByRole("slider", { name: "Peak" })
  const aim = await dragBy(page, peak, 60, 25)
  await expect
    .poll(async () => Math.hypot(...(await center(peak)).map((value, axis) => value - aim[axis])))
    .toBeLessThan(2)
  await page.keyboard.press("Escape")
  await page.mouse.up()
  await expect(field(page, "Stiffness")).toHaveValue("260")

  await peak.press("Shift+ArrowUp")
  await expect(figure(page, "Overshoot")).toHaveText("32%")

  await type(page, "Stiffness", "260")
  await dragBy(page, page.getByText("Stiffness", { exact: true }), 40, 0)
  await page.mouse.up()
  await expect(field(page, "Stiffness")).toHaveValue("280")

  await dragBy(page, page.getByRole("slider", { name: "Stiffness" }), 400, 0)
  await page.mouse.up()
  await expect(page).toHaveURL(/spring=5000_/)
})

test("pasting reads a dialect or fits a curve, and unreadable text changes nothing", async ({ page }) => {
  await openExplorer(page)
  const box = page.getByRole("textbox", { name: "Paste a spring" })
  await page.getByRole("button", { name: "Copy CSS" }).click()
  const css = await clipboard(page)

  await box.fill("useSpring({ x: 1, config: config.molasses })")
  await expect(field(page, "Damping")).toHaveValue("120")
  await box.fill("nothing here")
  await expect(box).toHaveAccessibleDescription(/No spring was found/)
  await expect(field(page, "Damping")).toHaveValue("120")

  await box.fill(css)
  await expect(box).toHaveAccessibleDescription(
    /nearest spring is 260 \/ 14 \/ 1. It differs by up to 0\.\d+%/,
  )
  await box.clear()
  await box.pressSequentially(".bouncy\n")
  await expect(field(page, "Bounce")).toHaveValue("0.3")

  const points = async () => parseInt(await page.getByText(/points, \d+ bytes/).textContent())
  const fine = await points()
  await type(page, "Accuracy", "2%")
  await expect.poll(points).toBeLessThan(fine / 2)
})

test("springs are compared, saved and shared", async ({ page, context }) => {
  await openExplorer(page)
  const add = page.getByRole("button", { name: "Add a spring to compare" })
  for (const name of ["snappy", "molasses", "HighBouncy"]) {
    await add.click()
    await page.getByRole("button", { name, exact: true }).click()
  }
  await expect(add).toBeDisabled()
  await page.getByRole("button", { name: "Remove spring C" }).click()
  await page.getByRole("button", { name: "Save this spring" }).click()
  await page.getByRole("textbox", { name: "Name" }).fill("my <pop> & co")
  await page.keyboard.press("Enter")
  await page.getByRole("tab", { name: "Phase" }).click()
  await page.getByRole("tabpanel", { name: "Phase" }).hover()
  await expect(page.getByRole("table", { name: "Read-out" }).getByRole("row")).toHaveCount(4)
  await page.getByRole("button", { name: "Share" }).click()

  const other = await context.newPage()
  await other.goto(await clipboard(page))
  await expect(other.getByRole("button", { name: "C · my <pop> & co 1500 / 15.5 / 1" })).toHaveAttribute(
    "aria-pressed",
    "true",
  )
  await expect(other.getByRole("tab", { name: "Phase" })).toHaveAttribute("aria-selected", "true")
  await other.getByRole("button", { name: "Delete my <pop> & co" }).click()
  await expect(page.getByRole("group", { name: "Your springs" })).toBeHidden()
  await other.getByRole("button", { name: "Undo" }).click()
  await expect(page.getByRole("group", { name: "Your springs" })).toBeVisible()
})

test("the Curves tab edits beziers, steps and named easings", async ({ page }) => {
  await openExplorer(page)
  await page.getByRole("tab", { name: "Curves" }).click()
  const easing = page.getByRole("textbox", { name: "CSS easing" })
  await page.getByRole("textbox", { name: "Paste a spring" }).fill("transition: all 300ms ease-out")
  await page.getByRole("slider", { name: "Start handle" }).press("Shift+ArrowUp")
  await expect(easing).toHaveValue("cubic-bezier(0, 0.1, 0.58, 1)")
  await page.getByRole("button", { name: "Copy Motion" }).click()
  expect(await clipboard(page)).toBe("{ duration: 0.3, ease: [0, 0.1, 0.58, 1] }")

  await page.getByRole("button", { name: "expoOut" }).click()
  await expect(page).toHaveURL(/curve=0.3_expoOut/)
  await page.getByRole("button", { name: "Change to the nearest curve with handles" }).click()
  await expect(easing).toHaveValue(/^cubic-bezier/)
  await page.getByRole("radio", { name: "Steps" }).click()
  await type(page, "Steps", "6")
  await expect(page.getByText("transition: translate 0.3s steps(6);")).toBeVisible()
})

test("every preview moves, and a click mid-flight keeps the velocity", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await openExplorer(page, "spring=20_4_1_0")
  const mover = page.locator("[data-preview]").first()
  /** Stops the newest animation at `time`, and gives the place and the pixels a second there. */
  const seek = (time) =>
    mover.evaluate((element, time) => {
      const at = (time) => {
        for (const animation of element.getAnimations()) animation.currentTime = time
        const { x, y, width } = element.getBoundingClientRect()
        return x + y + 2 * width
      }
      for (const animation of element.getAnimations()) animation.pause()
      const [later, place] = [at(time + 20), at(time)]
      return { place, speed: (later - place) * 50 }
    }, time)

  await page.getByRole("button", { name: "Slow motion" }).click()
  await page.getByRole("button", { name: "Replay" }).click()
  const before = await seek(1000)
  await mover.evaluate((element) => {
    for (const animation of element.getAnimations()) animation.play()
    element.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true, clientX: 0 }))
  })
  const after = await seek(0)
  expect(before.speed).toBeGreaterThan(100)
  expect(after.place).toBeCloseTo(before.place, -1)
  expect(after.speed / before.speed).toBeCloseTo(1, 0)

  for (const name of ["Scale", "Toggle", "Sheet", "List", "Fling"]) {
    await page.getByRole("tab", { name }).click()
    await page.getByRole("button", { name: "Replay" }).click()
    expect(Math.abs((await seek(1000)).speed), name).toBeGreaterThan(5)
  }
})

test("a flung card follows the pointer, and springs home", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await openExplorer(page, "spring=900_60_1_0&preview=fling")
  const card = page.locator("[data-preview]")
  const home = await center(card)
  const aim = await dragBy(page, card, 120, -30)
  await expect.poll(() => center(card)).toEqual(aim.map((value) => expect.closeTo(value, -1)))
  await page.mouse.up()
  await expect.poll(() => center(card)).toEqual(home)
})

test("no axe violation in either theme, and a chosen theme lasts", async ({ page }) => {
  await openExplorer(page)
  for (const [theme, tab] of [
    ["Dark", "Springs"],
    ["Light", "Curves"],
    ["Light", "Springs"],
  ]) {
    await page.getByRole("button", { name: "Theme" }).click()
    await page.getByRole("menuitemcheckbox", { name: theme }).click()
    await page.getByRole("tab", { name: tab }).click()
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  }
  await page.emulateMedia({ colorScheme: "dark" })
  await page.reload()
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light")
})

test("it fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 })
  await openExplorer(page)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
  await expect(page.getByRole("slider", { name: "Peak" })).toBeInViewport()
})
