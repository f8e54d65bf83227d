import { describe, expect, it } from "vitest"
import { renderScene } from "./html.ts"

const render = (layer, tracks = []) =>
  renderScene({ version: 1, name: "", layers: [{ id: "a", ...layer }], clips: [{ name: "", tracks }] })

describe("renderScene", () => {
  it("keeps text, ids and styles as text", () => {
    const { html } = render({ id: '"><b>', type: "text", text: "<i>&", style: { color: '"><u>' } })
    expect(html.match(/<\/?\w+/g)).toEqual(["<div", "</div"])
    expect(html).toContain("&lt;i&gt;&amp;")
  })

  it("drops elements and attributes that run or fetch", () => {
    const nodes = [
      { tag: "script", children: ["run()"] },
      {
        tag: "a",
        attributes: { href: "javascript:run()", onclick: "run()", "x onclick": "run()", title: "Hi" },
      },
      { tag: "img", attributes: { src: "https://x.test/a.png", srcset: "https://x.test/a.png" } },
      {
        tag: "svg",
        children: [
          { tag: "use", attributes: { href: "https://x.test/a.svg#b" } },
          { tag: "set" },
          { tag: "foreignObject" },
        ],
      },
    ]
    expect(render({ type: "markup", nodes }).html).toMatch(
      /><a title="Hi"><\/a><img><svg><use><\/use><foreignObject><\/foreignObject><\/svg><\/div>$/,
    )
  })

  it("keeps a style sheet inside its style element", () => {
    expect(render({ type: "markup", css: "</style><script>run()</script>" }).css).not.toMatch(/<\/style/i)
  })

  it("draws a layer once, even if markup names it twice or names its own layer", () => {
    const nodes = [
      { tag: "p", layer: "b" },
      { tag: "p", layer: "b" },
      { tag: "p", layer: "a" },
    ]
    expect(
      render({ type: "markup", nodes, children: [{ id: "b", type: "box" }] }).html.match(/data-layer="\w"/g),
    ).toHaveLength(2)
  })

  it("numbers the letters of staggered text as a reader counts them", () => {
    const { html } = render({ type: "text", text: "né 👍🏽" }, [
      { layer: "a", property: "y", stagger: { each: 1, by: "letters" }, keyframes: [] },
    ])
    expect(
      [...html.matchAll(/data-letter[^>]*--index: (\d)">([^<]+)/g)].map(
        ([, index, letter]) => index + letter,
      ),
    ).toEqual(["0n", "1é", "2👍🏽"])
  })
})
