/** The elements on the stage, by layer id. The stage fills it; others may measure them but not change them. */
export const stageElements = new Map<string, HTMLElement | SVGElement>()
