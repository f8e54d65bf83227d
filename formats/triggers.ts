import type { Trigger } from "keyspring"

/** When a clip plays, in the words of the editor and of exported comments. */
export const TRIGGER_PHRASES: Record<Trigger["type"], string> = {
  load: "on load",
  hover: "on hover",
  press: "on press",
  click: "on click",
  focus: "on focus",
  inView: "in view",
  scroll: "on scroll",
  manual: "on demand",
}
