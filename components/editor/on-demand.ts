import { lazy, type ComponentType } from "react"

/** The component `name` of a module that is loaded when it is first rendered. */
export function onDemand<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, ComponentType>>,
  name: Name,
): ComponentType {
  return lazy<ComponentType>(async () => ({ default: (await load())[name] }))
}
