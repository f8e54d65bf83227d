/** The address of a file in `public/`. Every page lies at the top of the app, wherever that is hosted. */
export function publicUrl(path: string): string {
  return new URL(path, location.href).href
}
