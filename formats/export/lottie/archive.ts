import { strToU8, zipSync, type Zippable } from "fflate"
import { fromBase64 } from "../../base64.ts"
import type { Json } from "./context.ts"
import type { LottieFile } from "./write-lottie.ts"

/** Every entry gets this date, so that the same document gives the same file. */
const WRITTEN = new Date(2000, 0, 1)

/** A `.lottie` archive of version 2, with the pictures as files of their own. `id` names the animation in it. */
export function writeArchive({ animation, loops }: LottieFile, id: string): Uint8Array<ArrayBuffer> {
  const pictures: Zippable = {}
  const assets = (animation.assets as Json[]).map((asset) => {
    const [, type, data] = /^data:image\/(\w+)[^,]*;base64,(.*)$/s.exec(`${asset.p}`) ?? []
    if (!data) return asset
    const name = `${asset.id}.${type}`
    pictures[`i/${name}`] = [fromBase64(data), { level: 0 }]
    return { ...asset, u: "/i/", p: name, e: 0 }
  })
  const manifest = {
    version: "2",
    generator: "Keyspring",
    initial: { animation: id },
    animations: [{ id, loop: loops }],
  }
  const entries = {
    "manifest.json": strToU8(JSON.stringify(manifest)),
    [`a/${id}.json`]: strToU8(JSON.stringify({ ...animation, assets })),
    ...pictures,
  }
  return zipSync(entries, { level: 9, mtime: WRITTEN }) as Uint8Array<ArrayBuffer>
}
