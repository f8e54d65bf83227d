"use client"

import type { Ease } from "keyspring"
import { ArrowUpRight } from "lucide-react"
import Link from "next/link"
import { useRef, type ReactNode } from "react"
import { easeKind, HOLD, type EaseKind } from "@/editor/tracks/ease-kind.ts"
import { stepsOf } from "@/formats/springs/curves.ts"
import { linkToEase } from "@/formats/springs/link.ts"
import { DEFAULT_SPRING, springToEase } from "@/formats/springs/spring.ts"
import { PAGES } from "../shell/pages.ts"
import { iconButtonClasses } from "../ui/button.tsx"
import { commitValue, type EditHandlers } from "../ui/edit.ts"
import { onDemand } from "../ui/on-demand.tsx"
import { Section } from "../ui/section.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { Tooltip } from "../ui/tooltip.tsx"
import { CurvePlot } from "./ease-plot.tsx"
import { EasingField } from "./easing-field.tsx"
import { PresetMenu } from "./preset-menu.tsx"
import { SpringEditor } from "./spring-editor.tsx"

// It alone would bring the select control into the editor's first load.
const StepsFields = onDemand(async () => (await import("./steps-fields.tsx")).StepsFields)

const KINDS: Record<EaseKind, { label: string; initial: Ease }> = {
  curve: { label: "Curve", initial: "ease-in-out" },
  spring: { label: "Spring", initial: springToEase(DEFAULT_SPRING) },
  steps: { label: "Steps", initial: "steps(4)" },
  hold: { label: "Hold", initial: HOLD },
}

/** Stands in where there is no next keyframe, or none later than this one. */
const USUAL_GAP = 0.5

export interface EaseEditorProps extends EditHandlers<Ease> {
  ease: Ease | undefined
  /** Seconds to the next keyframe. */
  gap: number
  /** Defaults to `Easing`. */
  title?: string
  /** The kinds on offer. Defaults to all. */
  kinds?: EaseKind[]
  /** Offers only springs that are given by physics and have no velocity of their own. */
  fromRest?: boolean
  /** More small icon buttons for the heading. */
  actions?: ReactNode
  /** Stands above the controls. */
  preface?: ReactNode
}

/** A side panel's section for one easing of any kind. */
export function EaseEditor(props: EaseEditorProps): ReactNode {
  const { ease = "linear", title = "Easing", kinds = Object.keys(KINDS) as EaseKind[], actions } = props
  const edit = { onChange: props.onChange, onCommit: props.onCommit, onCancel: props.onCancel }
  const gap = props.gap > 0 && props.gap < Infinity ? props.gap : USUAL_GAP
  const kind = easeKind(ease)
  const steps = typeof ease === "string" && kind === "steps" && stepsOf(ease)
  // Looking at another kind and coming back must not cost the user their tuning.
  const remembered = useRef<Partial<Record<EaseKind, Ease>>>({})

  function changeKind(next: EaseKind): void {
    remembered.current[kind] = ease
    commitValue(edit, remembered.current[next] ?? KINDS[next].initial)
  }

  const heading = (
    <>
      {actions}
      <PresetMenu
        kind={kind === "spring" ? "spring" : "curve"}
        onSelect={(preset) => commitValue(edit, preset)}
      />
      <Tooltip label="Open in the spring explorer">
        <Link
          href={`${PAGES.springs.path}#${linkToEase(ease, gap)}`}
          prefetch={false}
          aria-label="Open in the spring explorer"
          className={iconButtonClasses("ghost", true)}
        >
          <ArrowUpRight size={14} aria-hidden />
        </Link>
      </Tooltip>
    </>
  )

  return (
    <Section title={title} actions={heading}>
      {props.preface}
      {kinds.length > 1 && (
        <Segmented
          label="Kind of easing"
          value={kind}
          options={kinds.map((value) => ({ value, label: KINDS[value].label }))}
          onChange={changeKind}
        />
      )}
      {typeof ease !== "string" ? (
        <SpringEditor ease={ease} gap={gap} fromRest={props.fromRest} {...edit} />
      ) : (
        <>
          <CurvePlot easing={ease} {...edit} />
          {kind === "curve" && <EasingField easing={ease} {...edit} />}
          {steps && <StepsFields steps={steps} {...edit} />}
          {kind === "hold" && (
            <p className="text-muted">The value stays until the next keyframe, then jumps.</p>
          )}
        </>
      )}
    </Section>
  )
}
