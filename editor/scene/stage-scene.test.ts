import { expect, test } from "vitest"
import { importText } from "@/formats/import/import.ts"
import { trackOnStage } from "./stage-scene.ts"

test("a pasted keyframe's viewport units follow the stage", async () => {
  const { document } = await importText(
    '<p class="a"></p><style>.a { width: 4px; transition: 1s } .a:hover { width: 50vw }</style>',
  )
  const [track] = document.clips[0].tracks
  const { keyframes } = trackOnStage(track, {
    ...document,
    stage: { width: 300, height: 100, background: "white" },
  })
  expect(keyframes.map(({ value }) => value)).toEqual([4, "150px"])
})
