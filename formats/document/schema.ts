import type { KeyspringDocument, Layer, MarkupNode } from "keyspring"
import { easeReference, portableEasing, readScrollPoint, readSubpaths } from "keyspring/studio"
import { z } from "zod"
import { EMBEDDED_FONT, FONT_WEIGHT } from "../scene/fonts.ts"
import { LAYER_TYPES } from "../scene/layer-types.ts"
import { isEasing } from "../springs/curves.ts"
import { namesOf, STATE_EVENTS, TRIGGERS } from "../triggers.ts"
import { quote } from "./input-error.ts"
import { LIMITS } from "./limits.ts"

// Zod would otherwise compile its checks with `new Function`, which the app's security policy forbids.
z.config({ jitless: true })

export const PROPERTY_NAME = /^(--.+|[a-zA-Z][a-zA-Z0-9]*)$/

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i

/** People put numbers in quotes, and word processors give them a typographic minus. */
function unquote(input: unknown): unknown {
  const text = typeof input === "string" ? input.trim().replace("−", "-") : ""
  return DECIMAL.test(text) ? Number(text) : input
}

const numeric = <Schema extends z.ZodType>(schema: Schema) => z.preprocess(unquote, schema)
const seconds = numeric(z.number().min(0).max(LIMITS.seconds))
const positive = numeric(z.number().positive())

const easingText = (isValid: (text: string) => boolean) =>
  z
    .string()
    .overwrite((text) =>
      /calc|\/\*/i.test(text) && isEasing(portableEasing(text)) ? portableEasing(text) : text,
    )
    .refine(isValid, { error: ({ input }) => `${quote(String(input))} is not a CSS easing` })
    .meta({ examples: ["linear", "ease", "ease-in", "ease-out", "ease-in-out", "step-end", "steps(4)"] })

const easingOrName = easingText((text) => easeReference(text) !== undefined || isEasing(text))

const PHYSICS = ["stiffness", "damping", "mass", "velocity"] as const

const spring = z
  .looseObject({
    type: z.literal("spring"),
    stiffness: positive.optional().describe("How hard the spring pulls."),
    damping: numeric(z.number().min(0)).optional().describe("How quickly it calms down."),
    mass: positive.optional().describe("Defaults to 1."),
    velocity: numeric(z.number()).optional().describe("At the start, in segment travels a second."),
    bounce: numeric(z.number().gt(-1).max(1))
      .optional()
      .describe("In place of physics: the gap to the next keyframe sets the pace."),
  })
  .refine(
    (fields) =>
      fields.bounce === undefined
        ? fields.stiffness !== undefined && fields.damping !== undefined
        : PHYSICS.every((name) => fields[name] === undefined),
    "A spring needs either stiffness and damping, or bounce alone",
  )
  .meta({
    oneOf: [
      { required: ["stiffness", "damping"] },
      { required: ["bounce"], not: { anyOf: PHYSICS.map((name) => ({ required: [name] })) } },
    ],
  })

const text = z.string().refine((value) => !/^[-+]?(NaN|Infinity)/.test(value), "Numbers must be finite")

const keyframe = z.looseObject({
  time: seconds.describe("Seconds from the start of the clip."),
  value: numeric(z.union([z.number(), text, z.null()])).describe("null is the element's own value."),
  ease: z
    .union([easingOrName, spring])
    .optional()
    .describe("Shapes the segment that starts here. var(--name) is one of the document's eases."),
})

function isPathData(data: string): boolean {
  try {
    return readSubpaths(data).length > 0
  } catch {
    return false
  }
}

const track = z
  .looseObject({
    layer: z.string().describe("The id of the layer that moves."),
    property: z
      .string()
      .regex(PROPERTY_NAME, {
        error: ({ input }) => `${quote(String(input))} is not a property in camelCase or a --variable`,
      })
      .describe(
        "A transform channel, along, a trim, pathLength, a CSS property in camelCase or a --variable.",
      )
      .meta({
        examples: ["x", "y", "scale", "rotate", "opacity", "backgroundColor", "filter", "pathLength"],
      }),
    path: z.string().optional().describe("along: SVG path data, in px from where the layer stands."),
    orient: z.boolean().optional().describe("along: the layer also turns with the path."),
    stagger: z
      .looseObject({
        each: seconds.describe("Seconds between one part and the next."),
        from: z.enum(["first", "last", "center"]).optional(),
        by: z.enum(["words", "letters"]).optional().describe("Splits the layer's text."),
      })
      .optional()
      .describe("Plays the track on each of the layer's children, words or letters in turn."),
    keyframes: z.array(keyframe).min(1),
  })
  .refine(({ property, path = "" }) => property !== "along" || isPathData(path), {
    path: ["path"],
    error: 'An along track needs a "path" of SVG path data, such as "M0 0 Q100 -80 200 0"',
  })

const font = z.looseObject({
  family: z.string().min(1).describe("The name by which fontFamily asks for it."),
  src: z.string().regex(EMBEDDED_FONT, "A font must be a data: URL in base64"),
  weight: z.string().regex(FONT_WEIGHT, 'A weight is like "700", or a range like "100 900"').optional(),
  style: z.enum(["normal", "italic"]).optional(),
})

const ANY_START = { layer: 0, viewport: 0, pixels: 0 }

const scrollPoint = (start?: typeof ANY_START) =>
  z.string().refine((value) => readScrollPoint(value, start), {
    error: ({ input }) =>
      `${quote(String(input))} is not a scroll position, as "top bottom" or "center 80%" is`,
  })

const trigger = z.looseObject({
  type: z.enum(namesOf(TRIGGERS)),
  layer: z.string().optional().describe("The layer that is hovered, pressed or watched."),
  when: z.string().optional().describe("A selector. The clip is held while the layer's element matches it."),
  once: z.boolean().optional().describe("inView: play only the first time."),
  amount: numeric(z.number().min(0).max(1)).optional().describe("inView: the part that must be visible."),
  toggle: z.boolean().optional().describe("click: every second click returns to the start."),
  source: z.enum(["view", "page"]).optional().describe("scroll: the layer's passage, or the whole page."),
  start: scrollPoint().optional().describe("scroll: the layer's point and the viewport's, such as top 80%."),
  end: scrollPoint(ANY_START).optional().describe("scroll: as start, or a distance from it, such as +=150%."),
  pin: z.boolean().optional().describe("scroll: the layer stays in the viewport between the two."),
})

const stateTransition = z.looseObject({
  from: z.string().optional().describe("Defaults to any state."),
  to: z.string(),
  on: z.enum(namesOf(STATE_EVENTS)),
  layer: z.string().optional().describe("The layer that is listened on."),
  after: seconds.optional().describe("Seconds between the event and the change of state."),
})

const stateGroup = z.looseObject({
  name: z.string().min(1).describe("A prop in React, and data-<name> on the root in CSS."),
  initial: z.string(),
  exit: z.string().optional().describe("The state in which the component is not mounted."),
  clips: z.array(z.string()).min(1).describe("Each state is the clip of that name."),
  transitions: z.array(stateTransition).optional().describe("The first that matches is taken."),
})

const replaced = z.looseObject({
  kind: z.enum(["declaration", "keyframes", "class", "element"]),
  name: z.string().describe("The property, the name of the @keyframes, the class or the tag."),
  selector: z.string().optional().describe("The rule or the element that holds it."),
})

const clip = z.looseObject({
  name: z.string(),
  duration: seconds.optional().describe("Defaults to the last keyframe, or when the last spring rests."),
  repeat: numeric(z.union([z.number().min(0), z.literal("infinite")]))
    .optional()
    .describe("Further plays after the first."),
  alternate: z.boolean().optional().describe("Every second play runs backwards."),
  trigger: trigger.optional().describe("What starts the clip. Defaults to load."),
  markers: z.array(z.looseObject({ time: seconds, name: z.string() })).optional(),
  replaces: z.array(replaced).optional().describe("The user's own code that the clip takes the place of."),
  tracks: z.array(track),
})

const markupNode: z.ZodType<MarkupNode> = z
  .union([
    z.string(),
    z.looseObject({
      tag: z.string(),
      layer: z.string().optional().describe("The id of the layer that this element is."),
      attributes: z.record(z.string(), z.string()).optional(),
      children: z.array(z.lazy(() => markupNode)).optional(),
    }),
  ])
  .meta({ id: "markupNode" })

const layer: z.ZodType<Layer> = z
  .looseObject({
    id: z.string().min(1),
    name: z.string().optional(),
    type: z.enum(namesOf(LAYER_TYPES)),
    selector: z.string().optional().describe("What exported code selects. Defaults to .<id>."),
    pseudo: z.enum(["before", "after"]).optional().describe("A pseudo-element of its parent layer."),
    mask: z.enum(["alpha", "luminance"]).optional().describe("The layer masks the rest of its parent."),
    hidden: z.boolean().optional(),
    backdrop: z.boolean().optional().describe("Left out of a component that is exported with its look."),
    locked: z.boolean().optional(),
    text: z.string().optional().describe("A text layer's words, or an image's description."),
    src: z.string().optional().describe("An image layer's picture, as a data: URL."),
    d: z.string().optional().describe("A path layer's SVG path data."),
    style: z
      .record(z.string(), numeric(z.union([z.number(), z.string()])))
      .optional()
      .describe("CSS in camelCase; left and top place the layer in its parent."),
    css: z.string().optional().describe("A markup layer's style sheet."),
    own: z.record(z.string(), z.string()).optional().describe("A part's transforms in its author's CSS."),
    source: z
      .looseObject({ html: z.string(), css: z.string().optional() })
      .optional()
      .describe("What a markup layer was read from, as its author wrote it."),
    nodes: z.array(markupNode).optional().describe("A markup layer's HTML or SVG."),
    children: z.array(z.lazy(() => layer)).optional(),
  })
  .meta({ id: "layer" })

/** The current version of the document. Fields that it does not know pass through. */
export const documentSchema = z
  .looseObject({
    version: numeric(z.literal(1)),
    name: z.string().default("Untitled"),
    description: z.string().optional(),
    stage: z.looseObject({ width: positive, height: positive, background: z.string() }).optional(),
    layers: z.array(layer).optional().describe("The scene. The runtime does not draw it."),
    fonts: z.array(font).optional().describe("Font files that the scene's text can name."),
    exports: z
      .array(z.looseObject({ file: z.string(), format: z.string(), look: z.boolean().optional() }))
      .optional()
      .describe("The code that keyspring-studio keeps beside this file."),
    app: z
      .looseObject({ path: z.string(), layer: z.string() })
      .optional()
      .describe("The page of a running app in which the layers were picked."),
    eases: z
      .record(z.string(), z.union([easingText(isEasing), spring]))
      .optional()
      .describe("Easings by name. A keyframe uses one as var(--name)."),
    states: z.array(stateGroup).optional().describe("Groups of clips of which one holds at a time."),
    clips: z.array(clip),
    sharedPictures: z
      .record(z.string(), z.string())
      .optional()
      .describe("Pictures that the scene uses more than once. A key stands for its picture in the layers."),
  })
  // The refinement of `spring` leaves only the two shapes that the type allows.
  .meta({ title: "Keyspring document" }) as z.ZodType<KeyspringDocument>

/** The JSON Schema of a document, for editors and other tools. */
export function documentJsonSchema(): object {
  return z.toJSONSchema(documentSchema, { target: "draft-7" })
}
