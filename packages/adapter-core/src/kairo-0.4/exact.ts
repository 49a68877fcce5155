// 0.4.0's derived values are out of date inside a transaction and after a change of branch. A
// store's getters may not be. So there they are evaluated here, by comparing the versions of their
// inputs, and kairo's own graph is left with one job: waking watchers.

import { __current_collecting, Behavior, ComputationalBehavior, lazy, untrack } from 'kairo'
import { installBridge, track } from '../bridge/track.ts'
import { type Read, wrapValue } from '../bridge/wrap-value.ts'
import { fail } from '../errors.ts'
import type { TreeScope } from '../scope/tree-scope.ts'
import { batch } from './batch.ts'
import { guard } from './derived.ts'
import { capture, Failure, Flag, isLegacy, type Node, nodeOf, unbox } from './internals.ts'

interface Memo {
  derive(previous: unknown): unknown
  /** Each input of the last run, with the version it had. */
  inputs?: Map<Behavior<unknown>, number>
  outcome?: unknown
  lastValue: unknown
  checkedAt?: number
  running?: boolean
}

type Versioned = Node & { version?: number; memo?: Memo }

const scoped = new WeakSet<object>()
let clock = 0
let recorder: { collecting: object | null; inputs: Map<Behavior<unknown>, number> } | undefined
let openBatches = 0
let readThroughKairo: Read | undefined

/**
 * Makes a derived Behavior, and all that it reads, lazy and current at every moment. It runs in
 * the first `scope` that it is given.
 */
export function exact<T>(behavior: Behavior<T>, scope?: TreeScope): Behavior<T> {
  if (!(behavior instanceof ComputationalBehavior)) return behavior
  if (isLegacy) intercept()
  // The engine keeps the user's function under the same name as a memo does.
  const holder = isLegacy ? adopt(nodeOf(behavior)) : (behavior as unknown as Memo)
  if (scope && holder && !scoped.has(holder.derive)) {
    const { derive } = holder
    scoped.add((holder.derive = (previous) => scope.run(() => derive(previous))))
  }
  return behavior
}

/** A transaction in which every derived value is current. */
export function exactBatch<T>(fn: () => T): T {
  if (!isLegacy) return batch(fn)
  intercept()
  return batch(() => {
    openBatches++
    try {
      return fn()
    } finally {
      openBatches--
    }
  })
}

function intercept(): void {
  if (readThroughKairo) return
  installBridge()
  wrapValue(
    Behavior,
    (read) =>
      function () {
        return record(this) ? nodeOf(this).value : read.call(this)
      },
  )
  wrapValue(ComputationalBehavior, (read) => {
    readThroughKairo = read
    return function () {
      const node: Versioned = nodeOf(this)
      if (openBatches || isRecording()) adopt(node)
      const { memo } = node
      if (!memo) return record(this) ? untrack(() => read.call(this)) : read.call(this)
      if (!record(this)) {
        if (__current_collecting()) link(this)
        else track(this, true)
      }
      if (Number.isNaN(versionOf(node))) fail('A getter depends on itself. Break the cycle.')
      return unbox(memo.outcome)
    }
  })
}

function isRecording(): boolean {
  return recorder?.collecting === __current_collecting()
}

function record(input: Behavior<unknown>): boolean {
  if (!isRecording()) return false
  recorder!.inputs.set(input, versionOf(nodeOf(input)))
  return true
}

/** Makes the derived value that kairo is running depend on `input`. */
function link(input: Behavior<unknown>): void {
  capture(() => (nodeOf(input).collect ? readThroughKairo!.call(input) : input.value))
}

function adopt(node: Versioned): Memo | undefined {
  if (node.memo || !guard(node).derive) return node.memo
  const memo: Memo = (node.memo = {
    derive: node.derive!,
    lastValue: node.value instanceof Failure ? undefined : node.value,
  })
  node.version = 0
  node.flags = (node.flags & ~(Flag.LinksOnce | Flag.RelinksAll)) | Flag.RelinksChanged
  node.derive = () => {
    versionOf(node)
    memo.inputs?.forEach((version, input) => Number.isNaN(version) || link(input))
    return unbox(memo.outcome)
  }
  return memo
}

/** The current version of a Behavior. NaN, which equals no version, inside a cycle. */
function versionOf(node: Versioned): number {
  const { memo } = node
  if (!memo) return node.version ?? countWrites(node)
  if (memo.running) return NaN
  if (memo.checkedAt !== clock) {
    memo.running = true
    if (isOutdated(memo) && run(memo)) node.version!++
    memo.running = false
    memo.checkedAt = clock
  }
  return node.version!
}

function isOutdated({ inputs }: Memo): boolean {
  for (const [input, version] of inputs ?? []) if (versionOf(nodeOf(input)) !== version) return true
  return !inputs
}

/** Returns whether the outcome has changed. */
function run(memo: Memo): boolean {
  const { outcome } = memo
  const outer = recorder
  // A throwaway computation, so that kairo's `untrack` and its ban on writes still apply.
  lazy().execute(() => {
    recorder = { collecting: __current_collecting(), inputs: (memo.inputs = new Map()) }
    memo.outcome = capture(() => (memo.lastValue = memo.derive(memo.lastValue)))
  })
  recorder = outer
  return !Object.is(outcome, memo.outcome)
}

function countWrites(node: Versioned): number {
  let { value } = node
  Object.defineProperty(node, 'value', {
    get: () => value,
    set(next) {
      value = next
      node.version = ++clock
    },
  })
  return (node.version = 0)
}
