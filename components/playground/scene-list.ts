export interface SceneEntry {
  /** The name of its file in `scenes/`, and of the scene in a link. */
  id: string
  title: string
  /** What to do in it. */
  hint: string
  /** It plays on arrival, so a change of control starts it over. Other scenes keep their state. */
  restarts?: boolean
}

/** The scenes, by group. To add one, put its file in `scenes/` and a line here. */
export const SCENE_GROUPS: Record<string, SceneEntry[]> = {
  Layout: [
    { id: "list", title: "List and grid", hint: "Add, shuffle or filter. Click a tile to remove it." },
    { id: "accordion", title: "Accordion", hint: "Open a question. One hook animates it." },
    { id: "modal", title: "Card to modal", hint: "Open a card, and close it again on the way." },
    { id: "tabs", title: "Tab underline", hint: "Choose another tab." },
    { id: "view-transition", title: "View transition", hint: "Choose a planet." },
  ],
  Presence: [
    { id: "toasts", title: "Toasts", hint: "Notify a few times in each mode." },
    { id: "menu", title: "Staggered menu", hint: "Open the menu." },
  ],
  Gestures: [
    { id: "hover-press", title: "Hover and press", hint: "Point, press, or use Tab and Enter." },
    { id: "drag", title: "Drag and throw", hint: "Throw the small picture at an edge." },
    { id: "swipe", title: "Swipe to dismiss", hint: "Swipe a message aside, or press Delete on it." },
    { id: "reorder", title: "Reorder", hint: "Drag a song, or move it with the arrow keys." },
  ],
  Scroll: [
    { id: "parallax", title: "Progress and parallax", hint: "Scroll down." },
    { id: "reveal", title: "Reveal in view", hint: "Scroll down.", restarts: true },
    { id: "stack", title: "Stacked cards", hint: "Scroll down." },
    { id: "gallery", title: "Horizontal gallery", hint: "Scroll down to go sideways." },
    { id: "smooth-scroll", title: "Smooth scroll", hint: "Scroll, or follow a link." },
  ],
  Effects: [
    { id: "text", title: "Text reveal", hint: "Change a control to see it again.", restarts: true },
    { id: "svg", title: "SVG draw and morph", hint: "Choose another year.", restarts: true },
    { id: "cursor", title: "Cursor", hint: "Move the pointer over the names." },
    { id: "ticker", title: "Ticker and number", hint: "Catch something from the stall." },
    { id: "wiggle", title: "Wiggle", hint: "Each icon has its own random keyframes." },
  ],
}

export const SCENES = Object.values(SCENE_GROUPS).flat()

/** The code of each scene, by id. */
export type SceneSources = Record<string, string>
