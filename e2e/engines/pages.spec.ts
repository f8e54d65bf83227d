import { writeLink } from "@/formats/document/link.ts"
import { documentOf, track } from "../support/editor.ts"
import { expect, test } from "./support/tab.ts"

const button = (name) => `//button[normalize-space() = "${name}" or @aria-label = "${name}"]`
const textOf = (tab) => tab.evaluate(() => document.body.innerText.replaceAll("\u00a0", " "))

/** Opens a page of the app, and returns the function that gives what has been thrown there since. */
async function open(tab, address) {
  await tab.goto("about:blank")
  await tab.goto(address)
  await tab.evaluate(() => {
    window.thrown = []
    addEventListener("error", ({ message }) => window.thrown.push(message))
    addEventListener("unhandledrejection", ({ reason }) => window.thrown.push(`${reason}`))
  })
  return () => tab.evaluate(() => window.thrown)
}

test("the editor opens a link, saves an edit, writes its code and shares it", async ({ tab, baseURL }) => {
  const document = documentOf([
    track("a", "x", [0, 0, { type: "spring", stiffness: 200, damping: 20 }], [1, 100]),
  ])
  const thrown = await open(tab, `${baseURL}/${await writeLink(document)}`)
  await tab.click(button("Motion only"))
  await expect.poll(() => textOf(tab)).toContain("spring-200-20")
  await tab.click(button("Curve"))
  await expect.poll(() => textOf(tab)).not.toContain("spring-200-20")
  await expect.poll(() => textOf(tab)).toMatch(/Saved[^]*@keyframes/)
  await tab.click(button("Share"))
  await expect.poll(() => textOf(tab)).toContain("Link copied")
  expect(await thrown()).toEqual([])
  await open(tab, baseURL)
  await tab.click(button("Motion only"))
  await expect.poll(() => textOf(tab)).toMatch(/Test[^]*@keyframes/)
  expect(await textOf(tab)).not.toContain("spring-200-20")
})

test("the springs page takes a preset and writes it for other libraries", async ({ tab, baseURL }) => {
  const thrown = await open(tab, `${baseURL}/springs`)
  await expect(async () => {
    await tab.click('//button[contains(., "molasses")]')
    expect(await textOf(tab)).toContain("tension: 280")
  }).toPass()
  expect(await thrown()).toEqual([])
})

test("the playground runs a scene in its sandbox", async ({ tab, baseURL }) => {
  const thrown = await open(tab, `${baseURL}/playground`)
  await expect(async () => expect((await tab.textInFrame("//iframe")).trim()).not.toBe("")).toPass()
  expect(await thrown()).toEqual([])
})

test("the gallery opens a preset in the editor", async ({ tab, baseURL }) => {
  const thrown = await open(tab, `${baseURL}/presets`)
  await expect(async () => {
    await tab.click('//article//button[contains(., "Open")]')
    await expect.poll(() => textOf(tab)).toContain("Layers")
  }).toPass()
  expect(await thrown()).toEqual([])
})
