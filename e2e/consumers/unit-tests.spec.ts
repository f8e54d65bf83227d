import { expect, test } from "../support/test.ts"
import { createProject, run } from "./project.ts"

test("Jest and Vitest projects pass against the packed runtime", async ({ browserName: _ }, testInfo) => {
  const cwd = await createProject("unit-tests", testInfo)
  expect(await run(cwd, "jest", "jest.test")).toMatch(/Tests: +(\d+) passed, \1 total/)
  for (const environment of ["jsdom", "happy-dom"]) {
    // Without `--config`, Vitest would climb to this repository's own.
    const output = await run(
      cwd,
      "vitest",
      "run",
      "vitest.test",
      "--config=vitest.config.mjs",
      `--environment=${environment}`,
    )
    expect(output).toMatch(/Tests +1 passed/)
  }
})
