// Layout animation on elements that other animations move too.
import { expect, test } from "../support/test.ts"
import { near, openReact } from "./driver.ts"

const SOURCE = `
  import { motion } from "keyspring/react"
  import { h } from "./e2e/layout/react-root.ts"
  import { box } from "./e2e/layout/camera.ts"
  export const linear = { duration: 1, ease: "linear" }
  export const div = (id, style, props) =>
    h(motion.div, { id, key: id, transition: linear, ...props, style: { position: "absolute", left: 0, top: 0, width: 100, height: 40, ...style } })
  export const center = (element) => { const [x, y, width, height] = box(element); return [x + width / 2, y + height / 2] }`

test("a flight and an animation of channels add up, whichever starts first @firefox", async ({ page }) => {
  await openReact(page, SOURCE)
  const centers = await page.evaluate(async () => {
    const centers = []
    const step = async (left, animate, milliseconds) => {
      // A delay for the other values is not the flight's.
      const transition = { delay: 5, default: { ...linear, delay: 0 }, layout: linear }
      render(div("a", { left }, { layout: true, initial: false, animate, transition }))
      await settle()
      await advance(milliseconds)
      centers.push(center(a))
    }
    const [plain, turned] = [
      { y: 0, scale: 1, rotate: 0 },
      { y: 100, scale: 2, rotate: 90 },
    ]
    await step(0, plain, 0)
    await step(200, turned, 500)
    await step(200, turned, 500)
    await step(0, turned, 250)
    await step(0, plain, 250)
    await step(0, plain, 500)
    await step(200, plain, 125)
    await film()
    return [...centers, [animations().length]]
  })
  expect(centers).toEqual(
    near([[50, 20], [150, 70], [250, 120], [200, 120], [150, 95], [50, 45], [75, 32.5], [0]]),
  )
})

test("a newcomer with its own channels and entrance starts on the element whose id it takes", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const { start, opacities } = await page.evaluate(async () => {
    const entrance = { initial: { opacity: 0 }, animate: { opacity: 1, transition: { duration: 0.1 } } }
    const card = div("card", {}, { layoutId: "one" })
    const centered = { left: 400, top: 300, width: 300, height: 200, x: "-50%", y: "-50%" }
    render([card])
    await settle()
    render([card, div("modal", centered, { layoutId: "one", ...entrance })])
    await settle()
    const start = box(modal)
    await advance(250)
    return { start, opacities: await film(() => opacity(modal)) }
  })
  expect(start).toEqual(near([0, 0, 100, 40]))
  expect(opacities[0]).toBeCloseTo(0.5, 1)
  expect(opacities).toEqual(opacities.toSorted((a, b) => a - b))
})
