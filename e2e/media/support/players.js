// Runs in the page of the wall. A player shows its content in an element, and returns the function that seeks it.
import { DotLottie } from "@lottiefiles/dotlottie-web"
import { play } from "keyspring"
import lottie from "lottie-web"
import { withFrames } from "@/editor/render/frames.ts"
import { mountScene } from "@/editor/scene/mount-scene.ts"
import { withStageClips } from "@/editor/scene/stage-scene.ts"
import { stageOf } from "@/formats/scene/layers.ts"

const eventOf = (target, name) => new Promise((resolve) => target.addEventListener(name, resolve))

const PLAYERS = {
  async stage(host, { content, width, height, clips = [content.clips[0].name] }, scale) {
    await document.fonts.load('16px "Inter Variable"')
    host.style.cssText = `display: block; width: ${width}px; height: ${height}px; transform-origin: 0 0; scale: ${scale}`
    const stage = mountScene(host, content)
    // Chromium on Linux would round the width of each letter to a whole pixel.
    stage.style.textRendering = "geometricPrecision"
    const playing = clips.map((clip) => play(withStageClips(content), stage, { clip, autoplay: false }))
    return (time) => playing.forEach((controls) => (controls.time = time))
  },

  async svg(host, { content, width, height }, scale) {
    const frame = host.appendChild(document.createElement("iframe"))
    frame.style.cssText = `display: block; border: 0; width: ${width}px; height: ${height}px; transform-origin: 0 0; scale: ${scale}`
    frame.src = URL.createObjectURL(new Blob([content], { type: "image/svg+xml" }))
    await eventOf(frame, "load")
    const picture = frame.contentDocument
    if (picture.querySelector("parsererror"))
      throw new Error(picture.querySelector("parsererror").textContent)
    await picture.fonts.ready
    // In Chromium, each nested <svg> has a clock of its own.
    const clocks = [...picture.querySelectorAll("svg")]
    for (const clock of clocks) clock.pauseAnimations()
    const animations = picture.getAnimations()
    return (time) => {
      for (const clock of clocks) clock.setCurrentTime(time)
      for (const animation of animations) {
        animation.pause()
        animation.currentTime = time * 1000
      }
    }
  },

  /** The frames that films are made of. They stay open as long as the page does. */
  async frames(host, { content, width, height }, scale) {
    const { background: backing } = stageOf(content)
    const request = {
      format: "png",
      width: Math.round(width * scale),
      height: Math.round(height * scale),
      backing,
    }
    const { draw } = await new Promise((resolve, reject) =>
      withFrames(content, request, (frames) => new Promise(() => resolve(frames))).catch(reject),
    )
    return async (time) => {
      const canvas = await draw(time)
      canvas.style.cssText = "display: block; width: 100%; height: 100%"
      host.replaceChildren(canvas)
    }
  },

  async "lottie-web"(host, { content }) {
    const animationData = JSON.parse(content)
    const player = lottie.loadAnimation({ container: host, renderer: "svg", autoplay: false, animationData })
    if (!player.isLoaded) await Promise.race([eventOf(player, "DOMLoaded"), eventOf(player, "error")])
    return (time) => player.goToAndStop(Math.min(time * animationData.fr, player.totalFrames - 1), true)
  },

  /** `content` is JSON, or the bytes of an archive. */
  async "dotlottie-web"(host, { content, frameRate, width, height }, scale) {
    DotLottie.setWasmUrl("/player.wasm")
    const canvas = host.appendChild(document.createElement("canvas"))
    canvas.style.cssText = `display: block; width: ${width * scale}px; height: ${height * scale}px`
    const data = typeof content === "string" ? content : Uint8Array.from(content).buffer
    const player = new DotLottie({ canvas, data, renderConfig: { devicePixelRatio: 1 } })
    await Promise.race([eventOf(player, "load"), eventOf(player, "loadError")])
    return (time) => player.setFrame(Math.min(time * frameRate, player.totalFrames - 1))
  },
}

const shown = []

export async function mountAll(player, items) {
  for (const item of items) {
    const { cell, width, height, times } = item
    const scale = Math.min(cell.width / width, cell.height / height)
    const frame = document.body.appendChild(document.createElement("div"))
    frame.style.cssText = `position: absolute; contain: strict; isolation: isolate; left: ${cell.x}px; top: ${cell.y}px; width: ${width * scale}px; height: ${height * scale}px`
    const host = frame.appendChild(document.createElement("div"))
    host.style.cssText = "width: 100%; height: 100%"
    // A player that cannot read a file leaves its cell empty.
    const seek = await PLAYERS[player](host, item, scale).catch((error) => {
      if (!player.includes("lottie")) throw error
    })
    if (seek) shown.push({ times, seek })
  }
}

export async function showMoment(moment) {
  for (const { times, seek } of shown) await seek(times[moment])
  await new Promise(requestAnimationFrame)
  await new Promise(requestAnimationFrame)
}
