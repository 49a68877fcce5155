import {
  type Children,
  contextOf,
  createHome,
  createKeptRoot,
  createRootInPlace,
  isConditional,
  isHydrating,
  isRerunning,
} from '#runtime'
import { createMemo, getOwner, onCleanup, type Owner } from 'solid-js'

interface Built {
  read(): Children
  dispose(): void
  readers: number
  /** Whether they have changed since they were last read, which is why a reader would re-run. */
  changed: boolean
}

/**
 * A component's children. Solid builds them on every read; these are built once, survive re-runs
 * of the render function, and end when nothing shows them any more.
 */
export class KeptChildren {
  private readonly home = createHome()
  private render!: Owner
  private built: Built | undefined
  private hydrated: (() => Children) | undefined
  private wasRead = false

  constructor(private readonly props: { children?: Children }) {
    onCleanup(() => this.dispose())
  }

  /** Runs the render function, and drops the children if it no longer has a use for them. */
  around(render: () => Children): Children {
    this.render = getOwner()!
    this.wasRead = false
    const result = render()
    if (!this.wasRead) this.dispose()
    return result
  }

  read(): Children {
    const reader = getOwner()
    // Under a provider or a boundary of the component's own, they have to be built there.
    if (!reader || contextOf(reader) !== contextOf(this.home.owner)) return this.props.children
    if (!this.built && isConditional(reader, this.render)) return this.readInPlace()

    const built = (this.built ??= this.build())
    const release = () => built === this.built && !built.readers && this.dispose()
    this.wasRead = true
    built.readers++
    onCleanup(() => {
      built.readers--
      if (built.changed || isRerunning(this.render)) queueMicrotask(release)
      else release()
    })
    try {
      return built.read()
    } finally {
      built.changed = false
    }
  }

  private build(): Built {
    return createKeptRoot(this.home, (dispose) => {
      const built = { dispose, readers: 0 } as Built
      built.read = createMemo(() => {
        built.changed = true
        return this.props.children
      })
      return built
    })
  }

  private readInPlace(): Children {
    if (!isHydrating()) return this.props.children
    // The server kept them, so hydration keys need the same two owners. On a change, the memo only wakes the reader.
    let runs = 0
    return (this.hydrated ??= createRootInPlace(this.home, () =>
      createMemo(() => (runs++ ? [] : this.props.children)),
    ))()
  }

  private dispose(): void {
    const { built } = this
    this.built = undefined
    built?.dispose()
  }
}
