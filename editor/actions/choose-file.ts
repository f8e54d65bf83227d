/** Asks the user for a file of the types in `accept`, and hands it to `use` if they choose one. */
export function chooseFile(accept: string, use: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept })
  input.onchange = () => input.files?.[0] && use(input.files[0])
  input.click()
}
