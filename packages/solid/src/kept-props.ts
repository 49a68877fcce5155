// Solid builds the JSX in a prop on every read. Here it is built once, survives re-runs of the render
// function, and ends when nothing shows it any more.

import { mirror, shareInCondition } from '#flow'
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
import { $PROXY, createMemo, getOwner, onCleanup, type Owner } from 'solid-js'
import { view } from './view.ts'

type Props = Record<PropertyKey, any>
type Home = ReturnType<typeof createHome>

interface Built {
  read(): Children
  dispose(): void
  readers: number
  /** Whether it has changed since it was last read, which is why a reader would re-run. */
  changed: boolean
}

class KeptProp {
  wasRead = false
  private built: Built | undefined
  private hydrated: (() => Children) | undefined

  constructor(
    private readonly evaluate: () => Children,
    private readonly home: Home,
    private readonly memo: typeof mirror,
  ) {}

  read(reader: Owner, render: Owner): Children {
    if (!this.built && isConditional(reader, render)) return this.readInPlace(reader, render)

    const built = (this.built ??= this.build())
    const release = () => built === this.built && !built.readers && this.dispose()
    this.wasRead = true
    built.readers++
    onCleanup(() => {
      built.readers--
      if (built.changed || isRerunning(render)) queueMicrotask(release)
      else release()
    })
    try {
      return built.read()
    } finally {
      built.changed = false
    }
  }

  dispose(): void {
    const { built } = this
    this.built = undefined
    built?.dispose()
  }

  private build(): Built {
    return createKeptRoot(this.home, (dispose) => {
      const built = { dispose, readers: 0 } as Built
      built.read = this.memo(() => {
        built.changed = true
        return this.evaluate()
      })
      return built
    })
  }

  private readInPlace(reader: Owner, render: Owner): Children {
    if (!isHydrating()) return shareInCondition(this.evaluate, reader, render)
    // The server kept it, so hydration keys need the same two owners. On a change, the memo only wakes the reader.
    let runs = 0
    return (this.hydrated ??= createRootInPlace(this.home, () =>
      this.memo(() => (runs++ ? [] : this.evaluate())),
    ))()
  }
}

/** A component's props, with `children` kept, or with `keepsAll` any prop. */
export class KeptProps {
  readonly props: object
  private home: Home | undefined
  private render!: Owner
  private readonly kept = new Map<string, KeptProp>()

  constructor(
    private readonly given: Props,
    private readonly keepsAll: boolean,
  ) {
    // A blank target, because Solid reads some props objects through symbols that would bypass this.
    this.props = new Proxy(
      {},
      {
        get: (_, key) => (typeof key === 'symbol' ? undefined : this.read(key)),
        has: (_, key) => (typeof key !== 'symbol' || key === $PROXY) && key in given,
        ownKeys: () => Object.keys(given),
        getOwnPropertyDescriptor: (_, key) =>
          key in given
            ? { configurable: true, enumerable: true, get: () => this.read(key as string) }
            : undefined,
      },
    )
  }

  /** Shows `render`. Call it under the component's context. Until then there are no children. */
  view(render: (props: object) => Children): Children {
    this.home = createHome()
    onCleanup(() => this.kept.forEach((prop) => prop.dispose()))
    return view(() => this.around(render))
  }

  /** Runs the render function, and drops what it no longer has a use for. */
  private around(render: (props: object) => Children): Children {
    this.render = getOwner()!
    for (const prop of this.kept.values()) prop.wasRead = false
    const result = render(this.props)
    for (const prop of this.kept.values()) if (!prop.wasRead) prop.dispose()
    return result
  }

  private read(key: string): unknown {
    const { given, home } = this
    if (!home) return key === 'children' ? undefined : given[key]
    if (key !== 'children' && !(this.keepsAll && mayBuild(given, key))) return given[key]
    const reader = getOwner()
    // Under a provider or a boundary of the component's own, it has to be built there.
    if (!reader || contextOf(reader) !== contextOf(home.owner)) return given[key]
    return (this.kept.get(key) ?? this.keep(key, home)).read(reader, this.render)
  }

  private keep(key: string, home: Home): KeptProp {
    // Named after the prop, since the server and the client may read props in another order.
    const id = home.id && key !== 'children' ? `${home.id}_${key.replace(/\W/g, '')}_` : home.id
    const memo = key === 'children' ? (createMemo as typeof mirror) : mirror
    const prop = new KeptProp(() => this.given[key], { ...home, id }, memo)
    this.kept.set(key, prop)
    return prop
  }
}

/** Asking a spread or a store for a descriptor would subscribe to it. */
export const mayBuild = (props: object, key: string): boolean =>
  $PROXY in props || !!Object.getOwnPropertyDescriptor(props, key)?.get
