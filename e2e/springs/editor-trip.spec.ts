import { expect, test } from "../support/test.ts"

const stiffness = (page) => page.getByRole("spinbutton", { name: "Stiffness" })

test("a segment goes to the explorer and comes back, as one undo step", async ({ page }) => {
  await page.goto("/")
  await stiffness(page).fill("333")
  await stiffness(page).press("Enter")
  await page.getByRole("link", { name: "Open in the spring explorer" }).click()
  await expect(page).toHaveURL(/springs.*#spring=333_/)
  await expect(page.getByRole("button", { name: /^A 333/ })).toBeVisible()

  await page.getByRole("button", { name: "molasses" }).click()
  await page.getByRole("button", { name: "Save this spring" }).click()
  await page.getByRole("textbox", { name: "Name" }).fill("syrup")
  await page.keyboard.press("Enter")
  await page.getByRole("button", { name: "Use in editor" }).click()
  await expect(page.getByRole("slider", { name: "Playhead" })).toBeVisible()
  await expect(stiffness(page)).toHaveValue("280")
  await page.keyboard.press("ControlOrMeta+z")
  await expect(stiffness(page)).toHaveValue("333")

  await page.getByRole("button", { name: "Spring presets" }).click()
  await page.getByRole("menuitem", { name: /syrup/ }).click()
  await expect(page.getByRole("spinbutton", { name: "Damping" })).toHaveValue("120")
})

test("a curve from a link reaches an editor that was not open", async ({ page }) => {
  await page.goto("/springs#curve=0.4_steps(7)&tab=curves")
  await expect(page.getByRole("spinbutton", { name: "Steps" })).toHaveValue("7")
  await page.getByRole("button", { name: "Use in editor" }).click()
  await expect(page.getByRole("slider", { name: "Playhead" })).toBeVisible()
  await expect(page.getByRole("spinbutton", { name: "Steps" })).toHaveValue("7")
})

test("the inspector edits every kind of easing, and each drag is one undo step", async ({ page }) => {
  await page.goto("/")
  const kind = (name) => page.getByRole("radio", { name, exact: true })
  await kind("Bounce").click()
  await expect(page.getByRole("spinbutton", { name: "Bounce" })).toHaveValue("0.57")

  await kind("Curve").click()
  const easing = page.getByRole("textbox", { name: "CSS easing" })
  await easing.fill("wobble")
  await easing.press("Enter")
  await expect(easing).toHaveAccessibleDescription(/not an easing/)
  await easing.fill("0.5, 0.5, 0.6, 0.6")
  await easing.press("Enter")
  const { x, y } = await page.getByRole("slider", { name: "Start handle" }).boundingBox()
  await page.mouse.move(x + 8, y + 14)
  await page.mouse.down()
  await page.mouse.move(x - 400, y + 14, { steps: 5 })
  await page.mouse.up()
  await expect(easing).toHaveValue("cubic-bezier(0, 0.5, 0.6, 0.6)")
  await page.keyboard.press("ControlOrMeta+z")
  await expect(easing).toHaveValue("cubic-bezier(0.5, 0.5, 0.6, 0.6)")

  await kind("Hold").click()
  await expect(page.getByText("The value stays until the next keyframe")).toBeVisible()
  await kind("Spring").click()
  await expect(page.getByRole("spinbutton", { name: "Bounce" })).toHaveValue("0.57")
})
