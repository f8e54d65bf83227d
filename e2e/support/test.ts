import { test as base, expect } from "@playwright/test"

const localHosts = ["", "127.0.0.1"]

/** Playwright's `test`, failing on any uncaught page error and on any request to another host. */
export const test = base.extend({
  // A test that provokes an error on purpose takes this list and empties it after checking it.
  pageProblems: [
    async ({ context }, use) => {
      const problems = []
      context.on("weberror", (error) => problems.push(`Page error: ${error.error().stack ?? error.error()}`))
      context.on("request", (request) => {
        if (!localHosts.includes(new URL(request.url()).hostname)) problems.push(`Request: ${request.url()}`)
      })
      await use(problems)
      expect(problems).toEqual([])
    },
    { auto: true },
  ],
})

export { expect }
