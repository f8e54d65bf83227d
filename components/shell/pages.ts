/** The app's pages. Every link takes its path from here; they are relative, so that any host path works. */
export const PAGES = {
  editor: { label: "Editor", path: "./" },
  springs: { label: "Springs", path: "./springs" },
  playground: { label: "Playground", path: "./playground" },
  presets: { label: "Presets", path: "./presets" },
  manual: { label: "Manual", path: "./manual" },
}

export type PageName = keyof typeof PAGES
