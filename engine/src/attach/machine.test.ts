import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { createMachine } from "./machine.ts"

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

/** A machine whose every state takes a second. */
function start(transitions) {
  const seen = []
  const enter = () => new Promise((resolve) => setTimeout(resolve, 1000))
  const machine = createMachine(
    { name: "status", initial: "a", clips: ["a", "b", "c"], transitions },
    enter,
    (state) => seen.push(state),
  )
  machine.set("a", true)
  return { ...machine, seen }
}

test("the first transition that matches is taken, and one from any state never leads to the present one", () => {
  const { send, seen } = start([
    { from: "b", to: "c", on: "click" },
    { to: "a", on: "click" },
    { to: "b", on: "click" },
  ])
  for (let click = 0; click < 3; click++) send("click")
  expect(seen).toEqual(["a", "b", "c", "a"])
})

test("an event on another layer is not heard", () => {
  const { send, get } = start([{ to: "b", on: "click", layer: "button" }])
  expect(send("click", "label")).toBe(false)
  expect(get()).toBe("a")
})

test("finished waits for the state and then for the delay", async () => {
  const { get } = start([{ from: "a", to: "b", on: "finished", after: 0.5 }])
  await vi.advanceTimersByTimeAsync(1499)
  expect(get()).toBe("a")
  await vi.advanceTimersByTimeAsync(1)
  expect(get()).toBe("b")
})

test("a state that was left does not finish", async () => {
  const { set, seen } = start([{ from: "b", to: "c", on: "finished" }])
  await vi.advanceTimersByTimeAsync(600)
  set("b")
  await vi.advanceTimersByTimeAsync(900)
  expect(seen).toEqual(["a", "b"])
})

test("the end of a hover calls off the change that waits for it, and the state still finishes", async () => {
  const { send, seen } = start([
    { from: "a", to: "b", on: "hover", after: 2 },
    { from: "a", to: "c", on: "finished" },
  ])
  send("hover")
  await vi.advanceTimersByTimeAsync(1500)
  send("unhover")
  await vi.advanceTimersByTimeAsync(5000)
  expect(seen).toEqual(["a", "c"])
})

test("nothing follows a stop", async () => {
  const { stop, seen } = start([{ to: "b", on: "finished" }])
  stop()
  await vi.advanceTimersByTimeAsync(5000)
  expect(seen).toEqual(["a"])
})

test("an unknown state is refused by its name", () => {
  expect(() => start([]).set("d")).toThrow('the group "status" has no state "d"')
})
