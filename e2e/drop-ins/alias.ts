import { fileURLToPath } from "node:url"
import runtime from "../../engine/package.json" with { type: "json" }

/** The alias that the docs give. */
const ALIAS = { motion: "keyspring/compat/motion", "framer-motion": "keyspring/compat/motion/react" }

/** The options that bundle under the alias. It goes through the package's `exports`, to the source of each entry. */
export const underAlias = {
  jsx: "automatic",
  plugins: [
    {
      name: "alias",
      setup(build) {
        build.onResolve({ filter: /^(framer-)?motion(\/|$)/ }, ({ path }) => {
          const entry = path.replace(/^[^/]+/, (name) => ALIAS[name]).replace("keyspring", ".")
          const source = runtime.exports[entry].default
            .replace("./dist", "../../engine/src")
            .replace(/js$/, "ts")
          return { path: fileURLToPath(new URL(source, import.meta.url)) }
        })
      },
    },
  ],
}
