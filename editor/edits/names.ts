/** `name`, or with the lowest number after it that makes it free. */
export function uniqueName(name: string, isTaken: (name: string) => boolean, separator = " "): string {
  if (!isTaken(name)) return name
  const stem = name.replace(/[ -]\d+$/, "")
  let number = 2
  while (isTaken(stem + separator + number)) number++
  return stem + separator + number
}

/** A layer's name as an id that serves as a class name. */
export function toId(name: string): string {
  const id = name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
  return /^\p{L}/u.test(id) ? id : `layer${id && "-"}${id}`
}
