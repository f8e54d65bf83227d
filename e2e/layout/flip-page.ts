import { items } from "./driver.ts"

export const SOURCE = `export { flip } from "keyspring"
export const spring = { type: "spring", stiffness: 200, damping: 14 }
export const linear = { duration: 1, ease: "linear" }`

export const LIST = `<div id="list">${items("abcd")}</div>`
