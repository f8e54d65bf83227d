import { expect, test } from "vitest"
import check from "./checks.cjs"

test("every component and hook renders, and arrives at once", () => check((name) => import(name), expect))
