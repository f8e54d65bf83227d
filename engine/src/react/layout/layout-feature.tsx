import { Component, useContext, type ReactNode } from "react"
import type { Feature, MotionNode } from "../motion/node.ts"
import type { MotionProps } from "../motion/props.ts"
import { PresenceContext, type Presence } from "../presence/context.ts"
import { joinCommit } from "./commit.ts"
import { LayoutGroupContext } from "./layout-group.tsx"
import { members, type Member } from "./member.ts"

interface WatcherProps {
  node: MotionNode
  id?: string
  dependency: unknown
  presence: Presence | null
}

/** Only a class hears from React just before the page changes. */
class CommitWatcher extends Component<WatcherProps> {
  private readonly member: Member = { node: this.props.node, isPresent: true, since: 0 }

  override componentDidMount(): void {
    Object.assign(this.member, { id: this.props.id, since: joinCommit() })
    members.add(this.member)
  }

  override getSnapshotBeforeUpdate(previous: WatcherProps): null {
    const { member } = this
    const { id, dependency, presence } = this.props
    const isPresent = presence?.isPresent ?? true
    const turned = id !== member.id || isPresent !== member.isPresent
    member.dependencyChanged ||= !Object.is(dependency, previous.dependency)
    if (dependency !== undefined && !member.dependencyChanged && !turned) return null
    const commit = joinCommit()
    if (!turned) return null
    if (isPresent) member.since = commit
    member.release?.()
    Object.assign(member, {
      id,
      isPresent,
      release: isPresent || id === undefined ? undefined : presence!.hold(),
    })
    return null
  }

  /** React asks for one beside `getSnapshotBeforeUpdate`. */
  override componentDidUpdate(): void {}

  override componentWillUnmount(): void {
    joinCommit()
    members.delete(this.member)
    this.member.release?.()
  }

  override render(): null {
    return null
  }
}

function LayoutView({
  node,
  props: { layoutId, layoutDependency },
}: {
  node: MotionNode
  props: MotionProps
}): ReactNode {
  const prefix = useContext(LayoutGroupContext)
  const presence = useContext(PresenceContext)
  const id = layoutId === undefined ? undefined : prefix + layoutId
  return <CommitWatcher node={node} id={id} dependency={layoutDependency} presence={presence} />
}

export const layoutFeature: Feature = {
  applies: ({ layout, layoutId, layoutRoot }) => layout || layoutRoot || layoutId !== undefined,
  View: LayoutView,
}
