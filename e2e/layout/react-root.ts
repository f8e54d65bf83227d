// Runs in the page.
import { createElement, StrictMode } from "react"
import { flushSync } from "react-dom"
import { createRoot } from "react-dom/client"

export { createElement as h, Component, useState } from "react"
export { createPortal, flushSync } from "react-dom"

let root

/** Renders at once, under StrictMode. */
export function render(element) {
  root ??= createRoot(document.body.appendChild(document.createElement("main")))
  flushSync(() => root.render(createElement(StrictMode, null, element)))
}
