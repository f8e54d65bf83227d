// A `.lottie` file is a zip archive: a manifest, one or more animations, and their pictures.
import { unzipSync, type Unzipped } from "fflate"
import type { KeyspringDocument } from "keyspring"
import { toBase64 } from "../../base64.ts"
import { decodeBytes } from "../../document/decode.ts"
import { InputError, quote } from "../../document/input-error.ts"
import { parseJson } from "../../document/json.ts"
import { LimitError, LIMITS, megabytes } from "../../document/limits.ts"
import { isFields, textIn, type Fields } from "./fields.ts"
import { readLottie, type LottieOptions } from "./read-lottie.ts"

/** The folders have one name in version 1 of the archive, and another in version 2. */
const ANIMATION = /^(?:animations|a)\/([^/]+)\.json$/
const PICTURE = /^(?:images|i)\/[^/]+\.(png|jpe?g|gif|webp|svg|avif|bmp)$/i
const UNREAD = { themes: /^(themes|t)\/./, "state machines": /^(states|s)\/./, fonts: /^f\/./ }

const MEDIA_TYPES: Record<string, string | undefined> = { jpg: "jpeg", svg: "svg+xml" }

/** Unpacks the entries that `wants`. Each gets only the room that it declares, so the sum of those bounds the work. */
function unpack(bytes: Uint8Array, wants: (path: string) => boolean): Unzipped {
  let total = 0
  try {
    return unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (!wants(name)) return false
        total += Math.max(size, originalSize)
        if (total <= LIMITS.bytes) return true
        throw new LimitError(`The archive unpacks to more than ${megabytes(LIMITS.bytes)}`)
      },
    })
  } catch (error) {
    if (error instanceof LimitError) throw error
    throw new InputError(`The archive is damaged or cut off (${(error as Error).message})`)
  }
}

function parseEntry(bytes: Uint8Array, path: string): unknown {
  try {
    return parseJson(decodeBytes(bytes))
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(`${quote(path)} in the archive cannot be read. ${error.message}`)
  }
}

/** The animation that the manifest opens with, and what the manifest says of it. */
function chooseAnimation(paths: string[], manifest: Fields): { path: string; settings: Fields } {
  const listed = Array.isArray(manifest.animations) ? manifest.animations.filter(isFields) : []
  const initial = isFields(manifest.initial) ? manifest.initial.animation : manifest.activeAnimationId
  const settings = listed.find(({ id }) => id === initial) ?? listed[0] ?? {}
  const path = paths.find((each) => ANIMATION.exec(each)?.[1] === textIn(settings, "id")) ?? paths[0]
  return { path, settings }
}

/** The document of the animation that a `.lottie` archive opens with. */
export function readArchive(bytes: Uint8Array, options: LottieOptions): KeyspringDocument {
  const paths: string[] = []
  const { "manifest.json": packed } = unpack(
    bytes,
    (path) => paths.push(path) > 0 && path === "manifest.json",
  )
  const animations = paths.filter((path) => ANIMATION.test(path))
  if (!animations.length) throw new InputError("The archive holds no Lottie animation")
  const manifest = packed && parseEntry(packed, "manifest.json")
  const { path, settings } = chooseAnimation(animations, isFields(manifest) ? manifest : {})
  if (animations.length > 1)
    options.note(`The archive holds ${animations.length} animations. Only ${quote(path)} is read`)
  for (const [kind, pattern] of Object.entries(UNREAD))
    if (paths.some((each) => pattern.test(each))) options.note(`The archive's ${kind} are left out`)

  const entries = unpack(bytes, (each) => each === path || PICTURE.test(each))
  const findPicture = (address: string): string | undefined => {
    const found = paths.find((each) => PICTURE.test(each) && each.endsWith(`/${address.split("/").at(-1)}`))
    if (!found) return
    const type = PICTURE.exec(found)![1].toLowerCase()
    return `data:image/${MEDIA_TYPES[type] ?? type};base64,${toBase64(entries[found])}`
  }
  return readLottie(parseEntry(entries[path], path), {
    ...options,
    findPicture,
    loops: settings.loop !== false,
  })
}
