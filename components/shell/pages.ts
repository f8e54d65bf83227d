/** The app's pages. Every link between them takes its path from here. */
export const PAGES = {
  editor: { label: "Editor", path: "/" },
  springs: { label: "Springs", path: "/springs" },
  playground: { label: "Playground", path: "/playground" },
  presets: { label: "Presets", path: "/presets" },
}

export type PageName = keyof typeof PAGES
