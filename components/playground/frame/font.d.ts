/** The frame's bundle holds the font's bytes, since a sandboxed page may not be allowed to fetch it. */
declare module "*.woff2" {
  const bytes: Uint8Array<ArrayBuffer>
  export default bytes
}
