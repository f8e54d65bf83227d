import { Children, Component, Fragment, type Key, type ReactElement, type ReactNode } from "react"
import { pinPlaces } from "../layout/leave.ts"
import { takeSnapshot, type Snapshot } from "../layout/snapshot.ts"
import { whenOver } from "../native/effect.ts"
import { nextRoster, type RosterEntry } from "../react/presence/roster.ts"
import { Locator } from "./locator.ts"

/** A child on the page. `index` counts the leaving ones too. */
export interface Item {
  child: ReactElement
  element: HTMLElement
  index: number
}

export interface ListChange {
  /** Empty on mounting. */
  snapshot: Snapshot
  mounting: boolean
  entering: Item[]
  staying: Item[]
  /** Already out of the flow, where they stood. */
  leaving: Item[]
}

interface KeyedListProps {
  children: ReactNode
  /** Whether a child that this render removes stays for an exit. */
  keepsLeaving: boolean
  /** Called as the snapshot is taken. */
  onBeforeChange?(items: Item[]): void
  /** Returns the exit of each leaving item. Once it is over, the item goes. */
  onChange(change: ListChange): Animation[]
}

/** What holds and fades each leaving element. */
export const leavingElements = /* @__PURE__ */ new WeakMap<Element, Animation[]>()

function entriesOf(children: ReactNode): RosterEntry[] {
  const entries: RosterEntry[] = []
  Children.forEach(children, (child, index) => {
    if (child === null) return
    const element = typeof child === "object" ? (child as ReactElement) : <Fragment>{child}</Fragment>
    entries.push({ key: element.key ?? `.${index}`, element })
  })
  return entries
}

/** Renders keyed children, keeps the removed ones for their exits, and tells its owner what each commit changed. */
export class KeyedList extends Component<KeyedListProps, { roster: RosterEntry[] }> {
  override state = { roster: [] as RosterEntry[] }
  private readonly locators = new Map<Key, Locator>()
  private readonly pinned = new Set<Element>()
  private mounted = false

  static getDerivedStateFromProps(
    { children, keepsLeaving }: KeyedListProps,
    { roster }: { roster: RosterEntry[] },
  ): object {
    const kept = keepsLeaving ? roster : roster.filter(({ departure }) => departure)
    return { roster: nextRoster(kept, entriesOf(children), false) }
  }

  private itemsOf(roster: RosterEntry[]): (Item & Omit<RosterEntry, "element">)[] {
    return roster.flatMap(({ key, element: child, departure }, index) => {
      const element = this.locators.get(key)?.element
      return element ? { key, child, element, index, departure } : []
    })
  }

  override componentDidMount(): void {
    // StrictMode mounts twice.
    if (this.mounted) return
    this.mounted = true
    const entering = this.itemsOf(this.state.roster)
    this.props.onChange({ snapshot: new Map(), mounting: true, entering, staying: [], leaving: [] })
  }

  override getSnapshotBeforeUpdate(_props: unknown, previous: { roster: RosterEntry[] }): Snapshot {
    const items = this.itemsOf(previous.roster)
    this.props.onBeforeChange?.(items)
    return takeSnapshot(items.map(({ element }) => element))
  }

  override componentDidUpdate(
    _props: unknown,
    previous: { roster: RosterEntry[] },
    snapshot: Snapshot,
  ): void {
    const before = new Map(previous.roster.map((entry) => [entry.key, entry]))
    const items = this.itemsOf(this.state.roster)
    const present = items.filter(({ departure }) => !departure)
    const returned = new Set<Element>(present.map(({ element }) => element))
    for (const element of this.pinned) if (returned.has(element) || !element.isConnected) this.unpin(element)

    const departed = this.state.roster.filter(
      ({ key, departure }) => departure && !before.get(key)?.departure,
    )
    const keys = new Set(departed.map(({ key }) => key))
    const leaving = items.filter(
      ({ key, element }) => keys.has(key) && snapshot.has(element) && !document.hidden,
    )
    const pinned = pinPlaces(leaving.map(({ element }) => snapshot.get(element)!))
    const exits = this.props.onChange({
      snapshot,
      mounting: false,
      entering: present.filter(({ key }) => !before.has(key)),
      staying: present.filter(({ key }) => before.has(key)),
      leaving,
    })

    for (const { key, departure } of departed) {
      const index = leaving.findIndex((item) => item.key === key)
      const remove = (): void => {
        departure!.add(key)
        this.forceUpdate()
      }
      if (index < 0) remove()
      else {
        leavingElements.set(leaving[index].element, [exits[index], ...pinned.get(leaving[index].element)!])
        this.pinned.add(leaving[index].element)
        whenOver(exits[index], remove)
      }
    }
  }

  override componentWillUnmount(): void {
    for (const element of this.pinned) this.unpin(element)
  }

  private unpin(element: Element): void {
    for (const animation of leavingElements.get(element) ?? []) animation.cancel()
    leavingElements.delete(element)
    this.pinned.delete(element)
  }

  override render(): ReactNode {
    return this.state.roster.map(({ key, element }) => (
      <Locator
        key={key}
        ref={(locator) => void (locator ? this.locators.set(key, locator) : this.locators.delete(key))}
      >
        {element}
      </Locator>
    ))
  }
}
