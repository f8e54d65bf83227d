/** Asks the user for a file of the types in `accept`, and hands it to `onChosen` if they choose one. */
export function chooseFile(accept: string, onChosen: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept })
  input.onchange = () => input.files?.[0] && onChosen(input.files[0])
  input.click()
}
