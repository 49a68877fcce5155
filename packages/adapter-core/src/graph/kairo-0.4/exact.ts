// 0.4.0's derived values are out of date inside a transaction and after a change of branch. A
// store's getters may not be. So there they are evaluated here, by comparing the versions of their
// inputs, and kairo's own graph is left with one job: waking watchers.

import { __current_collecting, Behavior, ComputationalBehavior, lazy, untrack } from 'kairo'
import { fail } from '../../errors.ts'
import type { StoreGraph } from '../graph.ts'
import { capture, Failure, unbox } from '../outcome.ts'
import { guard } from './derived.ts'
import { legacyGraph } from './index.ts'
import { Flag, installed, type Node, nodeOf, reportRead } from './internals.ts'
import { type Read, wrapValue } from './wrap-value.ts'

/** What a run has read, with the version that it had. */
interface Input {
  behavior: Behavior<unknown>
  node: Versioned
  version: number
}

interface Memo {
  derive(previous: unknown): unknown
  inputs?: Input[]
  outcome?: unknown
  lastValue: unknown
  checkedAt?: number
  running?: boolean
}

type Versioned = Node & { version?: number; memo?: Memo; readInRun?: number }

let clock = 0
let runs = 0
let recorder: { run: number; inputs: Input[] } | undefined
/** Every run is inside this computation, so that kairo's `untrack` and its ban on writes apply. */
let runner: ReturnType<typeof lazy> | undefined
let openTransactions = 0
/** The values run during the open transaction. kairo's links do not show their new inputs yet. */
const rerun = new Set<Node>()
let readThroughKairo: Read | undefined

export const legacyStoreGraph: StoreGraph = {
  keepCurrent(behavior) {
    intercept()
    if (behavior instanceof ComputationalBehavior) adopt(behavior)
  },
  transaction(fn) {
    intercept()
    return legacyGraph.transaction(() => {
      openTransactions++
      try {
        return fn()
      } finally {
        if (!--openTransactions) rerun.clear()
      }
    })
  },
}

function intercept(): void {
  if (readThroughKairo) return
  wrapValue(
    Behavior,
    (read) =>
      function () {
        const node = nodeOf(this)
        const value = read.call(this)
        // Only the sources that somebody has read need their writes counted.
        if (!record(this) && (openTransactions || node.listeners)) versionOf(node)
        return value
      },
  )
  wrapValue(ComputationalBehavior, (read) => {
    readThroughKairo = read
    return function () {
      const node: Versioned = nodeOf(this)
      if (openTransactions || isRecording()) adopt(this)
      const { memo } = node
      if (!memo) return record(this) ? untrack(() => read.call(this)) : read.call(this)
      reportRead(this, true)
      const version = versionOf(node)
      if (!record(this) && __current_collecting()) link(this)
      if (Number.isNaN(version)) fail('A getter depends on itself. Break the cycle.')
      return unbox(memo.outcome)
    }
  })
}

function isRecording(): boolean {
  return !!recorder && __current_collecting() === nodeOf(runner as never)
}

function record(behavior: Behavior<unknown>): boolean {
  if (!isRecording()) return false
  const { run, inputs } = recorder!
  const node: Versioned = nodeOf(behavior)
  if (node.readInRun !== run) inputs.push({ behavior, node, version: versionOf(node) })
  node.readInRun = run
  return true
}

/** Makes the derived value that kairo is running depend on `input`. */
function link(input: Behavior<unknown>): void {
  installed.linking = true
  capture(() => (nodeOf(input).collect ? readThroughKairo!.call(input) : input.value))
}

function adopt(behavior: Behavior<unknown>): void {
  const node: Versioned = guard(behavior)
  if (node.memo || !node.derive) return
  const memo: Memo = (node.memo = {
    derive: node.derive!,
    lastValue: node.value instanceof Failure ? undefined : node.value,
  })
  node.version = 0
  node.flags = (node.flags & ~(Flag.LinksOnce | Flag.RelinksAll)) | Flag.RelinksChanged
  node.derive = () => {
    versionOf(node)
    memo.inputs?.forEach(({ behavior, version }) => Number.isNaN(version) || link(behavior))
    return unbox(memo.outcome)
  }
}

/** The current version of a Behavior. NaN, which equals no version, inside a cycle. */
function versionOf(node: Versioned): number {
  const { memo } = node
  if (!memo) return node.version ?? countWrites(node)
  if (memo.running) return NaN
  if (memo.checkedAt !== clock) {
    memo.running = true
    if (openTransactions) rerun.add(node)
    if (isOutdated(memo) && run(memo)) node.version!++
    memo.running = false
    memo.checkedAt = clock
  }
  return node.version!
}

function isOutdated({ inputs }: Memo): boolean {
  return !inputs || inputs.some(({ node, version }) => versionOf(node) !== version)
}

/** Returns whether the outcome has changed. */
function run(memo: Memo): boolean {
  const { outcome } = memo
  const outer = recorder
  const isNested = isRecording()
  recorder = { run: ++runs, inputs: (memo.inputs = []) }
  if (isNested) evaluate(memo)
  else {
    // With no other flag, kairo links it to nothing, so that no write has to pass through it.
    nodeOf((runner ??= lazy()) as never).flags = Flag.Stale
    runner.execute(() => evaluate(memo))
  }
  recorder = outer
  return !Object.is(outcome, memo.outcome)
}

// Not `capture`: each frame on this path shortens the longest chain of getters that fits the stack.
function evaluate(memo: Memo): void {
  try {
    memo.outcome = memo.lastValue = memo.derive(memo.lastValue)
  } catch (error) {
    memo.outcome = new Failure(error)
  }
}

function countWrites(node: Versioned): number {
  let { value } = node
  Object.defineProperty(node, 'value', {
    get: () => value,
    set(next) {
      value = next
      node.version = ++clock
      node.announced = openTransactions > 0
      if (node.announced) announce(node)
      installed.hooks.write()
    },
  })
  return (node.version = 0)
}

/** Tells the hosts of a write at once. kairo would wait for the end of the transaction. */
function announce(source: Node): void {
  const reached = new Set([source, ...rerun])
  for (const node of reached) {
    node.listeners?.forEach((listener) => listener.invalidate())
    for (let edge = node.first_observer; edge; edge = edge.next_observer) reached.add(edge.observer)
  }
}
