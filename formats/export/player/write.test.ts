import { expect, test } from "vitest"
import { STARTER } from "@/editor/scene/starter.ts"
import { PRESETS } from "@/presets/index.ts"
import { codeOf, presetCalled } from "@/scripts/testing/exports.ts"
import { importText } from "../../import/import.ts"
import { exportDocument } from "../export.ts"

test("a compiled document names what the player leaves to the page, and is refused as an import", async () => {
  const notesOf = (name) => exportDocument(presetCalled(name), "player").notes.join("\n")
  expect(notesOf("Pinned story")).toMatch(/Wrap .* in <div class=".*-pin">[^]*position: sticky/)
  const words = Object.values(PRESETS)
    .flat()
    .find(({ clips }) => clips[0].tracks[0]?.stagger?.by === "words")
  expect(notesOf(words.name)).toContain("Wrap each word")
  await expect(importText(codeOf(STARTER, "player"))).rejects.toThrow("compiled for the player")
})
