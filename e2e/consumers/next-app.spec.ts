import { once } from "node:events"
import { createServer } from "node:http"
import { join } from "node:path"
import sirv from "sirv"
import { near } from "../runtime/support/pages.ts"
import { expect, test } from "../support/test.ts"
import { createProject, run } from "./project.ts"

/** Notes the middle of an element in every frame in which it is on the page. */
function film(selector) {
  globalThis.middles = []
  const note = () => {
    const box = document.querySelector(selector)?.getBoundingClientRect()
    if (box) globalThis.middles.push(box.x + box.width / 2)
    globalThis.filming = requestAnimationFrame(note)
  }
  cancelAnimationFrame(globalThis.filming)
  note()
}

test("a Next app with Tailwind and a Radix dialog, through server render, hydration and a route change", async ({
  page,
}, testInfo) => {
  test.slow()
  const cwd = await createProject("next-app", testInfo)
  await run(cwd, "next", "build")
  const server = createServer(sirv(join(cwd, "out"))).listen(0, "127.0.0.1")
  await once(server, "listening")
  const complaints = []
  page.on(
    "console",
    (message) =>
      /error|warning/.test(message.type()) &&
      !message.location().url.endsWith(".ico") &&
      complaints.push(message.text()),
  )
  const boxOf = (selector) => expect.poll(() => page.locator(selector).boundingBox())
  const middles = async () => [...new Set((await page.evaluate("middles")).map(Math.round))]

  try {
    // The scripts wait, so that the server's markup can be seen alone.
    let hydrate
    const isAllowed = new Promise((resolve) => (hydrate = resolve))
    await page.route("**/*.js", (route) => isAllowed.then(() => route.continue()))
    await page.goto(`http://127.0.0.1:${server.address().port}`, { waitUntil: "commit" })
    await boxOf("#knob").toEqual(near({ x: 100, y: 80 }))
    await boxOf("h1").toEqual(near({ x: 520, y: 220 }))

    await page.evaluate(film, "#knob")
    hydrate()
    await boxOf("h1").toEqual(near({ x: 520, y: 200 }))
    expect(await middles()).toEqual([120])

    await page.locator("#knob").hover()
    await boxOf("#knob").toEqual(near({ x: 90, width: 60 }))
    await page.mouse.move(600, 600)
    await page.setViewportSize({ width: 700, height: 900 })
    await boxOf("#knob").toEqual(near({ x: 100, y: 40, width: 40 }))

    await page.evaluate(film, "[role=dialog]")
    await page.getByRole("button", { name: "Settings" }).click()
    await boxOf("[role=dialog]").toEqual(near({ x: 150, y: 350, width: 400 }))
    await page.keyboard.press("Escape")
    await expect(page.getByRole("dialog")).toHaveCount(0)
    await expect(page.getByRole("button", { name: "Settings" })).toBeFocused()
    expect(await middles()).toEqual([350])

    await page.evaluate(film, "#underline")
    await page.getByRole("link", { name: "About" }).click()
    await boxOf("#underline").toEqual(near({ x: 200 }))
    await boxOf("h1").toEqual(near({ x: 100 }))
    expect(
      await page.evaluate("middles.every((middle, index) => !(middle < middles[index - 1] - 0.5))"),
    ).toBe(true)
    await page.goBack()
    await boxOf("#knob").toEqual(near({ x: 100, y: 40 }))

    await page.goto(`${page.url()}aliased`)
    await expect(page.getByRole("heading")).toHaveText("Keyspring 3")
    await boxOf("h1").toEqual(near({ x: 80 }))
    expect(complaints).toEqual([])
  } finally {
    server.close()
  }
})
