// The outlines that the agent draws over the page, and the picking of elements through them.

const ACCENT = "#7c8cff"

/** It is the only element that the agent adds to the page, and is there only while it shows something. */
export interface Overlay {
  update(selected: Element[], isPicking: boolean): void
}

function outlineOf(element: Element, fill = "transparent"): HTMLElement {
  const { x, y, width, height } = element.getBoundingClientRect()
  const outline = document.createElement("div")
  outline.style.cssText = `position: fixed; left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px; outline: 2px solid ${ACCENT}; background: ${fill}; pointer-events: none`
  return outline
}

export function createOverlay(onPick: (element?: Element) => void): Overlay {
  // A popover lies above even a modal dialog. Taking the pointer itself, it also finds a disabled button.
  const host = Object.assign(document.createElement("keyspring-overlay"), { popover: "manual" })
  const outlines = host.attachShadow({ mode: "open" })
  let selected: Element[] = []
  let pointed: Element | undefined

  const draw = (): void =>
    outlines.replaceChildren(
      ...selected.map((element) => outlineOf(element)),
      ...(pointed ? [outlineOf(pointed, `${ACCENT}22`)] : []),
    )
  const elementAt = ({ clientX, clientY, altKey }: MouseEvent): Element | undefined => {
    const innermost = document.elementsFromPoint(clientX, clientY).find((element) => element !== host)
    // What people mean by a click on a button's label or icon is the button.
    return altKey ? innermost : (innermost?.closest("button, a") ?? innermost?.closest("svg") ?? innermost)
  }
  host.onpointermove = (event) => {
    pointed = elementAt(event)
    draw()
  }
  host.onclick = (event) => onPick(elementAt(event))
  for (const type of ["scroll", "resize"]) addEventListener(type, () => host.isConnected && draw(), true)

  return {
    update(elements, isPicking) {
      selected = elements
      if (!isPicking) pointed = undefined
      if (!isPicking && !elements.length) return host.remove()
      host.style.cssText = `all: initial; position: fixed; inset: 0; cursor: crosshair; pointer-events: ${isPicking ? "auto" : "none"}`
      if (!host.isConnected) {
        document.documentElement.append(host)
        host.showPopover()
      }
      draw()
    },
  }
}
