import { beforeEach, expect, test } from "vitest"
import { emptyDocument, renameDocument } from "../edits/documents.ts"
import { commit, edit, preview, redo, resetDocument, tryEdit, undo, useDocument } from "./document-store.ts"
import { useToasts } from "./toasts.ts"

const current = () => useDocument.getState().document
const withKeys = (keyframes) => () => ({
  document: {
    version: 1,
    name: "Keys",
    clips: [{ name: "main", tracks: [{ layer: "a", property: "x", keyframes }] }],
  },
})

beforeEach(() => resetDocument({ document: emptyDocument(), clip: "main", layers: [], keys: new Map() }))

test("an edit after an undo leaves nothing to redo", () => {
  edit("Rename", renameDocument("First"))
  undo()
  edit("Rename", renameDocument("Second"))
  redo()
  expect(current().name).toBe("Second")
})

test("an edit that would pass a limit is refused with its cause, and is no undo step", () => {
  const before = current()
  expect(tryEdit("Add", withKeys(Array(200_001).fill({ time: 0, value: 0 })))).toBe(false)
  expect(current()).toBe(before)
  expect(useDocument.getState().past).toEqual([])
  expect(useToasts.getState().toasts.at(-1).message).toMatch("more than 200,000 keyframes")
})

test("a drag that goes past a limit ends at its last allowed place", () => {
  preview(withKeys([{ time: 999_999, value: 0 }]))
  preview(withKeys([{ time: 1_000_001, value: 0 }]))
  commit("Move")
  expect(current().clips[0].tracks[0].keyframes[0].time).toBe(999_999)
})
