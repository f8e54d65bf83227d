import { expect, test } from "vitest"
import { groupBy } from "../formats/group-by.ts"
import { readPublicApi } from "./testing/public-api.ts"

const names = readPublicApi()

// A program that was written against a release must keep working. So a line may be added here, but never lost.
test("the public names and types are those of engine/api.txt", async () => {
  const entries = [...groupBy(names, ({ entry }) => entry)].map(([entry, own]) => {
    const lines = own.map(({ name, shape }) =>
      shape.length === 1 ? `${name} ${shape}` : [name, ...shape].join("\n  "),
    )
    return [`# ${entry}`, ...lines].join("\n")
  })
  await expect(`${entries.join("\n\n")}\n`).toMatchFileSnapshot("../engine/api.txt")
})

test("every public name has a TSDoc comment", () => {
  // Each tag of the entries for server components is `motion.tag`, as the head of its module says.
  const isTag = ({ name, shape }) => `${shape}`.startsWith(`: MotionComponent<"${name}"`)
  const bare = names.filter((each) => !each.hasDoc && each.shape.length && !isTag(each))
  expect(bare.map(({ entry, name }) => `${entry} ${name}`)).toEqual([])
})
