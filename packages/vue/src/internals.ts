// Vue has no public way to ask who is reading, to hear that nobody is, or to batch. This file, alone
// in the package, reaches into its reactivity for those. It serves 3.5 and 3.6, and checks on import.

import { fail, type HostSignal } from '@kairo/adapter-core'
import {
  effectScope,
  isRef,
  ReactiveEffect,
  type Ref,
  shallowReactive,
  shallowRef,
  version,
} from 'vue'

/** In 3.5 a ref has a `Dep`. In 3.6 it is its own. */
interface Dep {
  subs: Link | undefined
  subsHead?: Link | undefined
  subsTail?: Link | undefined
  activeLink?: Link | undefined
  track?(event?: object): Link | undefined
}

interface Link {
  dep: Dep
  sub: Subscriber
  version: number
  prevDep: Link | undefined
  nextDep: Link | undefined
}

interface Subscriber {
  deps: Link | undefined
  depsTail: Link | undefined
}

const probe = shallowRef()
const probeDep = (probe as unknown as { dep?: Dep }).dep ?? unsupported()

/** In 3.5 the probe keeps this link to the subscriber that it found last, and so makes no other for it. */
const kept = probeDep.track && ({ sub: undefined, version: 0 } as Partial<Link>)

/** What `onRenderTracked` is told in development. */
const EVENT = { target: probe, type: 'get', key: 'value' }

/** The effect or computed that is tracking. It is found by linking it to a ref, and unlinking it. */
export function activeSubscriber(): object | undefined {
  const link = kept !== undefined ? probeDep.track!(EVENT) : (void probe.value, probeDep.subs)
  if (link === undefined) return
  // A read in the user's `onTrack` may have unlinked it already.
  return kept !== undefined && probeDep.activeLink === kept ? link.sub : unlinkProbe(link)
}

function unlinkProbe({ sub, prevDep, nextDep }: Link): Subscriber {
  sub.depsTail = prevDep
  if (prevDep) prevDep.nextDep = nextDep
  else sub.deps = nextDep
  if (nextDep) nextDep.prevDep = prevDep
  probeDep.subs = probeDep.subsHead = probeDep.subsTail = undefined
  probeDep.activeLink = kept as Link
  if (kept) {
    if (!kept.sub) void Promise.resolve().then(forgetSubscriber)
    kept.sub = sub
  }
  return sub
}

/** Or the probe would keep an unmounted component alive. */
const forgetSubscriber = () => void (kept!.sub = undefined)

export const hasDependencies = (effect: ReactiveEffect): boolean =>
  !!(effect as unknown as Subscriber).deps

const readRef = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(probe), 'value')?.get

/** Subscribes the active subscriber to all that `effect` has read. */
export function trackDependenciesOf(effect: ReactiveEffect): void {
  for (let link = (effect as unknown as Subscriber).deps; link; link = link.nextDep) {
    // In 3.6, a ref's getter subscribes to whichever dependency it is called on.
    ;(link.dep.track ?? readRef!).call(link.dep)
  }
}

const Dep = probeDep.constructor as new () => object

/** In 3.5 a bare `Dep` is a signal already, and spares a ref and a wrapper. */
export const createBareSignal = (): HostSignal | undefined =>
  probeDep.track && (new Dep() as HostSignal)

class WatchedDep extends Dep {
  declare onUnread: (() => void) | undefined
  declare private subscribers: Link | undefined

  get subs(): Link | undefined {
    return this.subscribers
  }

  set subs(link: Link | undefined) {
    this.subscribers = link
    if (!link) this.onUnread?.()
  }
}

/** A ref that calls `onUnread` when its last subscriber leaves, and a test for having one. */
export function createWatchedRef(onUnread: () => void): [Ref<unknown>, () => boolean] {
  const dep = new WatchedDep()
  dep.onUnread = onUnread
  return [isRef(dep) ? dep : Object.assign(shallowRef(), { dep }), () => !!dep.subs]
}

// Vue batches around the `push` of a reactive array, and calls the array's own method.
const batcher = shallowReactive(Object.assign([], { push: (fn: () => void) => fn() }))

/** Holds synchronous watchers back until `fn`, which must not throw, has returned. */
export const batch = (fn: () => void): void => batcher.push(fn)

function unsupported(): never {
  fail(
    `@kairo/vue relies on parts of Vue's reactivity that Vue ${version} lacks. Use Vue 3.5 or 3.6, or update @kairo/vue.`,
  )
}

effectScope(true).run(() => {
  let passed = 0
  const [ref] = createWatchedRef(() => passed++)
  const effect: ReactiveEffect = new ReactiveEffect(() => {
    if (activeSubscriber() === effect && !hasDependencies(effect)) passed++
    void ref.value
  })
  effect.run()
  if (hasDependencies(effect)) passed++
  effect.stop()
  batch(() => passed++)
  if (passed !== 4) unsupported()
})
