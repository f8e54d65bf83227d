// All that the stage needs for pasted markup alone, as one piece that is left out of the editor's first load.
export { hasPose, pose } from "@/editor/scene/pose.ts"
export { registerNames } from "@/editor/scene/register-names.ts"
export { renderOnStage, trackOnStage } from "@/editor/scene/stage-scene.ts"
export { clipsBeneath, playsOnLoad } from "./beneath.ts"
export { SET_ASIDE_RULE } from "../../editor/scene/pseudo-frame.ts"
