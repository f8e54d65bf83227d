// A page whose clock stands still, so that what a real pointer starts in it can be photographed at exact moments.
import { PNG } from "pngjs"

/** Runs in the page. Each animation is shown as it is `now - birth` after it began. */
function installClock() {
  const births = new WeakMap()
  const roots = () => [
    document,
    ...[...document.querySelectorAll("#host")].flatMap((host) => host.shadowRoot ?? []),
  ]
  globalThis.animations = () => roots().flatMap((root) => root.getAnimations())
  let last = 0
  globalThis.goTo = async (now) => {
    for (const svg of document.querySelectorAll("svg")) {
      svg.pauseAnimations()
      svg.setCurrentTime(now / 1000)
    }
    // An animation that ends may start another, and a value that is inherited may start a transition.
    for (let round = 0; round < 3; round++) {
      for (const animation of globalThis.animations()) {
        if (!births.has(animation)) births.set(animation, last - animation.currentTime)
        if (animation.playState !== "paused") animation.currentTime = now - births.get(animation)
      }
      await new Promise((resolve) => setTimeout(resolve))
    }
    last = now
  }
}

export async function openFrozenPage(context, script) {
  const page = await context.newPage()
  await page.setContent("<!doctype html>")
  const session = await context.newCDPSession(page)
  await session.send("Animation.enable")
  await session.send("Animation.setPlaybackRate", { playbackRate: 0 })
  // The copy that a <use> draws has animations of its own, which only the browser's protocol can reach.
  let started = []
  let hasCopies = false
  session.on("Animation.animationStarted", ({ animation }) => started.push(animation.id))
  if (script) await page.addScriptTag({ content: script })
  return {
    page,
    async show(html, { width, height }) {
      await page.mouse.move(0, 0)
      started = []
      hasCopies = html.includes("<use") && html.includes("@keyframes")
      if (page.viewportSize().width !== width || page.viewportSize().height !== height)
        await page.setViewportSize({ width, height })
      // After `setContent`, Chromium sends no pointerleave to a page whose pointer was already in it.
      await page.evaluate((text) => void (document.documentElement.innerHTML = text), html)
      await page.evaluate(installClock)
    },
    async photograph(milliseconds, isTouched) {
      await page.evaluate((now) => globalThis.goTo(now), milliseconds)
      const capture = async () =>
        (await session.send("Page.captureScreenshot", { optimizeForSpeed: true })).data
      if (!hasCopies || isTouched) return capture()
      // They are announced once a frame has been drawn.
      await capture()
      await session.send("Animation.seekAnimations", { animations: started, currentTime: milliseconds })
      return capture()
    },
  }
}

const CHANNEL_TOLERANCE = 16

/** Whether a pixel of `image` has a colour between those around the same place in `other`. */
function isExplained(image, other, x, y) {
  const { width, height } = image
  for (let channel = 0; channel < 3; channel++) {
    let [low, high] = [255, 0]
    for (let row = Math.max(y - 1, 0); row <= Math.min(y + 1, height - 1); row++) {
      for (let column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
        const level = other.data[(row * width + column) * 4 + channel]
        ;[low, high] = [Math.min(low, level), Math.max(high, level)]
      }
    }
    const level = image.data[(y * width + x) * 4 + channel]
    if (level < low - CHANNEL_TOLERANCE || level > high + CHANNEL_TOLERANCE) return false
  }
  return true
}

/** The part of the inked pixels in which two photographs differ. Ink is what is not the colour of the corner. */
export function difference(first, second) {
  if (first === second) return 0
  const [a, b] = [first, second].map((data) => PNG.sync.read(Buffer.from(data, "base64")))
  const [pixelsA, pixelsB] = [a, b].map(
    ({ data }) => new Uint32Array(data.buffer, data.byteOffset, data.length / 4),
  )
  let [inked, different] = [0, 0]
  for (let index = 0; index < pixelsA.length; index++) {
    if (pixelsA[index] !== pixelsA[0] || pixelsB[index] !== pixelsA[0]) inked++
    if (pixelsA[index] === pixelsB[index]) continue
    const [x, y] = [index % a.width, Math.floor(index / a.width)]
    if (!isExplained(a, b, x, y) || !isExplained(b, a, x, y)) different++
  }
  return different / Math.max(inked, 100)
}
