declare module "gifenc" {
  interface FrameOptions {
    palette?: number[][]
    /** In milliseconds. */
    delay: number
    /** 0 repeats without end, and -1 plays once. */
    repeat: number
    transparent: boolean
    transparentIndex: number
    dispose: number
  }

  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void
    finish(): void
    bytesView(): Uint8Array<ArrayBuffer>
  }
}
