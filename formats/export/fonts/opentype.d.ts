// Node and bundlers take different builds for the package's own name, so its ES module is imported by its path.
declare module "opentype.js/dist/opentype.mjs" {
  export * from "opentype.js"
}
