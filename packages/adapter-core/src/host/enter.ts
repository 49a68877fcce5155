// The one way into user code. It sets the scope, each host's owner, and who is tracking.

import { Scope } from 'kairo'
import { graph } from '../graph/index.ts'
import { capture } from '../graph/outcome.ts'
import { getCurrentScope } from './current.ts'
import type { Host, Owner, Recording } from './host.ts'
import type { KairoScope } from './scope.ts'
import { inEachHost, isHostReading, shared } from './shared.ts'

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
  const lookIn = scope ?? getCurrentScope()
  const inFrame = () => runFrame(lookIn, !!scope, fn)
  if (mode === Mode.InPlace) return inFrame()

  const { recording, inReader } = shared
  const reading = isHostReading()
  shared.inReader ||= reading
  try {
    if (mode === Mode.Forwarded && (reading || recording)) return forward(scope!, inFrame)
    shared.recording = undefined
    return inEachHost(
      mode === Mode.Isolated ? () => graph.untrack(inFrame) : inFrame,
      (host, inner) => host.run(scope?.ownerIn(host), inner),
    )
  } finally {
    shared.recording = recording
    shared.inReader = inReader
  }
}

function runFrame<T>(scope: KairoScope | undefined, owns: boolean, fn: () => T): T {
  const outer = shared.frame
  const marks = []
  for (const { host } of shared.hosts) marks.push(host.owner(), host.scope())
  const end = owns && Scope.prototype.beginScope.call(scope)
  shared.frame = { scope, owns, marks }
  try {
    return fn()
  } finally {
    shared.frame = outer
    if (end) end()
  }
}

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
  if (shared.recording || shared.frame?.owns) return true
  for (const { host } of shared.hosts) if (host.owner() || host.isReading()) return true
  return false
}

/** Runs a watcher or a subscriber, which is to subscribe nobody, and belong to nobody, that woke it. */
export function detach<T>(callback: () => T): T {
  return isInsideUserCode() ? enter(undefined, Mode.Isolated, callback) : callback()
}

/** Runs `fn` without subscribing the running computation of any host. */
export function untrackHosts<T>(fn: () => T): T {
  const { recording, inReader } = shared
  if (!recording && !isHostReading()) return fn()
  shared.recording = undefined
  shared.inReader = true
  try {
    return inEachHost(fn, (host, inner) => host.untrack(inner))
  } finally {
    shared.recording = recording
    shared.inReader = inReader
  }
}
