import { expect, test } from "../support/test.ts"
import { freezeTime, near, openRuntime, run, soon } from "./support/pages.ts"

const LIST = `
  export const names = () => [...document.querySelectorAll("[data-name]")].map((node) => node.dataset.name).join("")
  export const show = (letters, props, child) => render(
    <AnimatePresence onExitComplete={() => log.push("exited")} {...props}>
      {[...letters].map((name) => (
        <motion.div key={name} data-name={name} className="box" initial="out" animate="in" exit="out"
          variants={{ in: { opacity: 1, x: 0 }, out: { opacity: 0, x: 20 } }} transition={{ duration: 0.2, ease: "linear" }}
          onAnimationStart={(label) => log.push(name + " " + label)} {...child} />
      ))}
    </AnimatePresence>)
`

test("after a storm of changes in any mode, the page equals the state @firefox", async ({ page }) => {
  await openRuntime(page, "", LIST)
  for (const mode of ["sync", "wait", "popLayout"]) {
    const last = await page.evaluate(async (mode) => {
      let seed = 7
      const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647
      let letters
      for (let step = 0; step < 60; step++) {
        letters = [..."abcdef"]
          .filter(() => random() < 0.5)
          .sort(() => random() - 0.5)
          .join("")
        show(letters, { mode }, { transition: { duration: random() * 0.05 } })
        if (new Set(names()).size !== names().length) throw new Error(`A child shows twice in ${names()}`)
        if (random() < 0.4) await nextFrame()
        else if (random() < 0.5) await null
      }
      return letters
    }, mode)
    await soon(page, "[names(), document.getAnimations().length]").toEqual([last, 0])
    const styles = await page.evaluate(
      "[...document.querySelectorAll('.box')].map((node) => node.style.cssText)",
    )
    expect(styles).toEqual([...last].map(() => "opacity: 1;"))
  }
})

test("each callback runs once, survivors stay put, and coming back cancels an exit", async ({ page }) => {
  await openRuntime(page, "", LIST)
  await freezeTime(page)
  const step = (code, seconds) =>
    run(page, `${code}; await clock.advance(${seconds}, 0.1); return [names(), log.splice(0).join()]`)
  expect(await step('show("abc")', 0.3)).toEqual(["abc", "a in,b in,c in"])
  expect(await step('show("xac")', 0.1)).toEqual(["xabc", "x in,b out"])
  expect(await step('window.node = $("[data-name=b]"); show("xabc")', 0.4)).toEqual(["xabc", "b in"])
  expect(await page.evaluate("node.isConnected && node.style.opacity")).toBe("1")
  expect(await step('show("abc")', 0.1)).toEqual(["xabc", "x out"])
  expect(await step('show("ab")', 0.1)).toEqual(["abc", "c out"])
  expect(await step("", 0.1)).toEqual(["ab", "exited"])

  expect(await step('show("d", { mode: "wait" })', 0.1)).toEqual(["ab", "a out,b out"])
  expect(await step('show("e", { mode: "wait" })', 0.4)).toEqual(["e", "exited,e in"])
})

test("an exit ends though its variant changes, it would loop, its child unmounts or its tab is hidden", async ({
  page,
  pageProblems,
}) => {
  await openRuntime(page, "", LIST)
  const gone = () => soon(page, "names()").toBe("")
  await run(
    page,
    `
    const child = { variants: { out: ([x, duration]) => ({ x, transition: { duration } }) }, initial: false }
    show("a", {}, child)
    show("", { custom: [100, 1000] })
    await nextFrame()
    show("", { custom: [-100, 0.01] })`,
  )
  await gone()
  await run(
    page,
    `show("a", {}, { transition: { duration: 0.01, repeat: Infinity }, exit: { y: 5 } }); show("")`,
  )
  await gone()

  await run(
    page,
    `
    function Inner() {
      const [isShown, setShown] = useState(true)
      window.hide = () => setShown(false)
      return <div data-name="a">{isShown && <motion.div exit={{ x: 10 }} transition={{ duration: 1000 }} />}</div>
    }
    render(<AnimatePresence><Inner key="inner" /></AnimatePresence>)
    render(<AnimatePresence />)
    await nextFrame()`,
  )
  expect(await page.evaluate("names()")).toBe("a")
  await page.evaluate("hide()")
  await gone()

  await run(
    page,
    `show("a", {}, { exit: { x: 5, transition: { type: "spring", stiffness: -1 } } }); show("")`,
  )
  await gone()
  await expect.poll(() => pageProblems).toEqual([expect.stringContaining("stiffness cannot be -1")])
  pageProblems.length = 0

  await run(
    page,
    `
    show("a", {}, { transition: { duration: 1000 }, exit: { y: 5 } })
    show("")
    await nextFrame()
    Object.defineProperty(document, "hidden", { value: true })
    document.dispatchEvent(new Event("visibilitychange"))`,
  )
  await gone()
  await soon(page, "document.getAnimations().length").toBe(0)
})

test("popLayout leaves a child where it stood, and makes room at once @firefox", async ({ page }) => {
  await openRuntime(page)
  const layouts = {
    padded: { padding: 30, border: "4px solid", position: "relative" },
    row: { display: "flex", gap: 12 },
    rtl: { display: "flex", direction: "rtl", position: "relative", padding: 9 },
    grid: { display: "grid", gridTemplateColumns: "1fr 1fr", position: "relative" },
    table: {},
  }
  for (const [name, style] of Object.entries(layouts)) {
    const [before, after, survivor] = await run(
      page,
      `
      const [Parent, Child] = "${name}" === "table" ? ["tbody", motion.tr] : ["div", motion.div]
      const show = (keys) => {
        const list = (
          <Parent key="${name}" style={${JSON.stringify(style)}}>
            <AnimatePresence mode="popLayout">
              {keys.map((key) => (
                <Child key={key} id={key} style={{ margin: 5, padding: 10 }} exit={{ opacity: 0 }} transition={{ duration: 1000 }}>
                  {Parent === "tbody" ? <td height="30">cell</td> : <div className="box" />}
                </Child>))}
            </AnimatePresence>
          </Parent>)
        render(Parent === "tbody" ? <table width="500" cellSpacing="0">{list}</table> : list)
      }
      show(["a", "b", "c"])
      const before = box("#b > *")
      show(["a", "c"])
      await nextFrame()
      return [before, box("#b > *"), box("#c > *")]`,
    )
    expect(after, name).toEqual(near(before))
    expect(survivor, name).toEqual(near(before))
  }
})

test("presence hooks, and propagate", async ({ page }) => {
  await openRuntime(page)
  await run(
    page,
    `
    function Manual() {
      const [isPresent, safeToRemove] = usePresence()
      if (!isPresent) window.removers = [...(window.removers ?? []), safeToRemove]
      return <p>{useIsPresent() ? "here" : "leaving " + usePresenceData()}</p>
    }
    window.show = (isShown) => render(
      <AnimatePresence>
        {isShown && <div><AnimatePresence propagate custom="inner"><Manual key="a" /></AnimatePresence></div>}
      </AnimatePresence>)
    for (const isShown of [true, false, true, false]) {
      show(isShown)
      await nextFrame()
    }
    removers[0]()
    await nextFrame()`,
  )
  await expect(page.locator("p")).toHaveText("leaving inner")
  await page.evaluate("removers.at(-1)()")
  await expect(page.locator("main")).toBeEmpty()
})
