import { buildBall, buildLogo } from "../editor/ball-and-logo.ts"
import { documentOf, openEditor } from "../support/editor.ts"
import { test } from "../support/test.ts"
import { takePicture } from "./take.ts"

const emptyDocument = (name) => ({
  ...documentOf([], []),
  name,
  stage: { width: 480, height: 300, background: "white" },
})

test("a ball on a curved path", async ({ page }) => {
  const editor = await openEditor(page, emptyDocument("Ball"))
  await buildBall(page, editor)
  await editor.seek(0.1)
  await takePicture(page, "motion-path")
})

test("a logo that draws on and morphs", async ({ page }) => {
  const editor = await openEditor(page, emptyDocument("Logo"))
  await buildLogo(page, editor)
  await editor.seek(0.4)
  await takePicture(page, "morph")
})
