import type { KeyspringDocument } from "keyspring"
import { parseJson } from "../document/json.ts"
import { readDocument } from "../document/read.ts"
import {
  isJson,
  isLottie,
  isPage,
  isScript,
  isScss,
  isSheet,
  isSvelte,
  isVue,
  withoutComments,
} from "./detect.ts"
import type { Draft } from "./draft.ts"
import { toCss } from "./scss/to-css.ts"

/** What an importer found, beside what it put in the draft. */
export interface Reading {
  /** What the text turned out to be, such as "CSS" or "Motion". */
  sources: string[]
  /** A whole document that the text holds. It takes the place of the draft. */
  document?: KeyspringDocument
}

/** One kind of text that can be imported. */
export interface Importer {
  /** Whether a text is of this kind. `code` is the text without its comments. It must be quick, and load nothing. */
  accepts(code: string, fileName: string): boolean
  /** Reads the text into `draft`. It loads its own parser, so that none is in the editor's first load. */
  read(text: string, draft: Draft, name?: string): Promise<Reading>
}

/** The first that accepts a text reads it. */
export const IMPORTERS = {
  lottie: {
    accepts: isLottie,
    async read(text, draft, name) {
      const { readLottie } = await import("./lottie/read-lottie.ts")
      const note = (message: string): void => draft.note(undefined, message)
      return { sources: ["Lottie"], document: readLottie(parseJson(text), { name, note }) }
    },
  },
  json: {
    accepts: isJson,
    read: async (text) => ({ sources: ["Keyspring"], document: readDocument(text) }),
  },
  vue: {
    accepts: isVue,
    async read(text, draft) {
      const { rewriteVue } = await import("./component/vue.ts")
      const { readComponent } = await import("./component/read-component.ts")
      return readComponent("Vue", rewriteVue(text, draft.note), draft)
    },
  },
  svelte: {
    accepts: isSvelte,
    async read(text, draft) {
      const { rewriteSvelte } = await import("./component/svelte.ts")
      const { readComponent } = await import("./component/read-component.ts")
      return readComponent("Svelte", rewriteSvelte(text, draft.note), draft)
    },
  },
  page: {
    accepts: isPage,
    read: async (text, draft) => (await import("./read-page.ts")).readPageText(text, draft),
  },
  script: {
    accepts: isScript,
    read: async (text, draft) => (await import("./script/read-script.ts")).readScript(text, draft),
  },
  scss: {
    accepts: (code, fileName) => isScss(code) || /\.s[ac]ss$/i.test(fileName),
    async read(text, draft) {
      const css = await toCss(text, text.includes("{") ? "scss" : "sass", draft.note)
      const { readCss } = await import("./css/read-css.ts")
      // The compiled sheet's lines are not the user's.
      readCss(css, { ...draft, note: (_line, message) => draft.note(undefined, message) })
      return { sources: ["SCSS"] }
    },
  },
  css: {
    accepts: isSheet,
    async read(text, draft) {
      const { readCss } = await import("./css/read-css.ts")
      readCss(text, draft)
      return { sources: ["CSS"] }
    },
  },
} satisfies Record<string, Importer>

export function findImporter(text: string, fileName = ""): Importer | undefined {
  const code = withoutComments(text)
  return Object.values<Importer>(IMPORTERS).find(({ accepts }) => accepts(code, fileName))
}
