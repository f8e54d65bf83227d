/** @jest-environment jsdom */
const { exports: entries } = require("keyspring/package.json")
// It adds hooks as it loads, which it may not do inside a test.
require("@testing-library/react")
const check = require("./checks.cjs")

// Angular and Preact are themselves only modules, which Jest does not load unless it is set up for them.
const loadable = Object.keys(entries).filter((entry) => !/angular|preact|\*|json/.test(entry))

test.each(loadable)("require loads %s", (entry) => {
  expect(Object.keys(require(`keyspring${entry.slice(1)}`))).not.toHaveLength(0)
})

test("every component and hook renders, and arrives at once", async () => {
  const complaints = jest.spyOn(console, "error")
  await check(require, expect)
  expect(complaints.mock.calls.filter(([message]) => !`${message}`.includes("not wrapped in act"))).toEqual(
    [],
  )
})
