import type { Trigger } from "keyspring"

export const TRIGGER_LABELS: Record<Trigger["type"], string> = {
  load: "on load",
  hover: "on hover",
  press: "on press",
  click: "on click",
  focus: "on focus",
  inView: "in view",
  scroll: "with scroll",
  manual: "manual",
}
