// The one way into user code. It sets the scope, each host's owner, and who is tracking.

import { __current_collecting } from 'kairo'
import { graph } from '../graph/index.ts'
import { capture } from '../graph/outcome.ts'
import { getCurrentScope } from './current.ts'
import type { Host, Owner, Recording } from './host.ts'
import type { KairoScope } from './scope.ts'
import { inEachHost, shared } from './shared.ts'

export interface EnterableScope extends KairoScope {
  /** The owner that stands for this scope in `host`. A scope that has ended has none. */
  ownerIn(host: Host): Owner | undefined
}

export const enum Mode {
  /** Hosts keep their owners and go on tracking: a component's setup, a getter. */
  InPlace,
  /** Under the scope's own owners, and untracked: an effect, a cleanup, a store's setup. */
  Isolated,
  /** The same, but if nothing is written, the caller follows what was read: an action. */
  Forwarded,
}

/** Runs `fn` in `scope`. With none, nothing owns what it makes, and its lookups stay the caller's. */
export function enter<T>(scope: EnterableScope | undefined, mode: Mode, fn: () => T): T {
  return mode === Mode.InPlace ? runFrame(scope, true, fn) : runApart(scope, mode, fn)
}

function runApart<T>(scope: EnterableScope | undefined, mode: Mode, fn: () => T): T {
  const lookIn = scope ?? getCurrentScope()
  const inFrame = () => runFrame(lookIn, !!scope, fn)
  const { recording, inReader } = shared
  const reading = shared.isReading()
  shared.inReader ||= reading
  try {
    if (mode === Mode.Forwarded && (reading || recording)) return forward(scope!, inFrame)
    shared.recording = undefined
    const untracked = mode === Mode.Isolated && __current_collecting()
    return inEachHost(untracked ? () => graph.untrack(inFrame) : inFrame, runUnderOwner, scope)
  } finally {
    shared.recording = recording
    shared.inReader = inReader
  }
}

const runUnderOwner = <T>(host: Host, fn: () => T, scope: EnterableScope | undefined): T =>
  host.run(scope?.ownerIn(host), fn)

function runFrame<T>(scope: KairoScope | undefined, owns: boolean, fn: () => T): T {
  const { frame: outer, hosts } = shared
  const only = hosts.length === 1 && hosts[0]
  const marks = only ? marksOf(only) : hosts.flatMap(marksOf)
  const begun = owns && graph.beginScope(scope!)
  shared.frame = { scope, owns, marks }
  try {
    return fn()
  } finally {
    shared.frame = outer
    if (owns) graph.endScope(begun)
  }
}

const marksOf = (host: Host) => [host.owner(), host.scope()]

// A setup store's functions are all actions, and views call those that only read.
function forward<T>(scope: EnterableScope, fn: () => T): T {
  const { recording: outer, writes } = shared
  const { reads } = (shared.recording = { reads: new Set() })
  const recordings: Recording[] = []
  let result: T | undefined
  try {
    return (result = inEachHost(fn, (host, inner) =>
      host.record(inner, recordings, scope.ownerIn(host)),
    ))
  } finally {
    shared.recording = outer
    // An async action may write later, and would then wake its own caller.
    if (writes !== shared.writes || result instanceof Promise) {
      for (const recording of recordings) recording.stop()
    } else {
      for (const recording of recordings) recording.replay()
      for (const behavior of reads) capture(() => behavior.value)
    }
  }
}

/** Whether there is anything for a callback to be kept apart from. */
export function isInsideUserCode(): boolean {
  const { recording, frame, hosts } = shared
  if (recording || frame?.owns || shared.isReading()) return true
  for (let index = 0; index < hosts.length; index++) if (hosts[index]!.owner()) return true
  return false
}

/** Runs a watcher or a subscriber, which is to subscribe nobody, and belong to nobody, that woke it. */
export function detach<T>(callback: () => T): T {
  return isInsideUserCode() ? enter(undefined, Mode.Isolated, callback) : callback()
}

/** Runs `fn` without subscribing the running computation of any host. */
export function untrackHosts<T>(fn: () => T): T {
  const { recording, inReader } = shared
  if (!recording && !shared.isReading()) return fn()
  shared.recording = undefined
  shared.inReader = true
  try {
    return inEachHost(fn, (host, inner) => host.untrack(inner))
  } finally {
    shared.recording = recording
    shared.inReader = inReader
  }
}
