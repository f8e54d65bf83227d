import { importText } from "../import/import.ts"

/** Each clip as its settings and a row of `time: value` for each track. */
export async function summary(text) {
  const { document } = await importText(text)
  const row = ({ keyframes }) => keyframes.map(({ time, value }) => `${time}: ${value}`).join(", ")
  return Object.fromEntries(
    document.clips.map(({ name, tracks, ...settings }) => [
      name,
      {
        ...settings,
        ...Object.fromEntries(tracks.map((track) => [`${track.layer} ${track.property}`, row(track)])),
      },
    ]),
  )
}

export const notesOf = async (text) =>
  (await importText(text)).notes.map(({ line, message }) => `${line}: ${message}`)
