// The package's main entry reads its data from disk. This build holds it, so it can be bundled.
declare module "css-tree/dist/csstree.esm" {
  export { lexer } from "css-tree"
}
