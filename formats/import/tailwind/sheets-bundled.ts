// Tailwind's own style sheets, for a bundle. `#tailwind-sheets` leads here or to the copy that reads from disk.
import tailwind from "tailwindcss/index.css" with { type: "text" }
import animate from "tw-animate-css" with { type: "text" }

export const SHEETS = { tailwind, animate }
