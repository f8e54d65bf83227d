import { useEffect, useState, type ComponentType, type ReactNode } from "react"

export type OnDemand<Props> = ((props: Props) => ReactNode) & { preload(): Promise<unknown> }

/**
 * A component that is loaded when it is first rendered, and is nothing until then. With `React.lazy` it would
 * appear up to 300 ms after it had arrived, which is long enough to lose what is typed into a dialog.
 */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): OnDemand<Props> {
  let Loaded: ComponentType<Props> | undefined
  const preload = async (): Promise<unknown> => (Loaded ??= await load())

  function Deferred(props: Props): ReactNode {
    const [outcome, setOutcome] = useState<{ error?: unknown }>()
    const isMissing = !Loaded
    useEffect(() => {
      if (isMissing)
        preload().then(
          () => setOutcome({}),
          (error) => setOutcome({ error }),
        )
    }, [isMissing])
    if (outcome?.error) throw outcome.error
    return Loaded && <Loaded {...props} />
  }
  return Object.assign(Deferred, { preload })
}

/** Fetches a component once its user is on screen, so that it is there when asked for. */
export function usePreload({ preload }: Pick<OnDemand<object>, "preload">): void {
  // A failure shows when the component is rendered, which tries again.
  useEffect(() => void preload().catch(() => {}), [preload])
}
