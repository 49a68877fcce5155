import { afterWrite, type Tracker } from '../reactive/tracker.ts'
import type { Instance } from '../store/instance.ts'
import type { ActionCall } from '../types.ts'
import { History } from './history.ts'
import { Recorder } from './recorder.ts'
import { type Tick, Ticks } from './ticks.ts'

/** An action that has yet to end. Its numbers are positions in the history. */
interface Call {
  begun: Tick
  /** The first step that it may have made after an `await`. */
  from?: number | undefined
  /** The step that holds what it wrote before any. */
  own?: number
}

interface Settings {
  limit: number
  picks: (key: unknown) => boolean
  /** The states of the root's other stores. */
  neighbours: () => Tracker[]
}

const isInDomEvent = () => !!(globalThis.event?.target as Node | undefined)?.nodeType

/** Decides where each step ends: with its action, its patch, or its tick of direct writes. */
export function keepHistory(instance: Instance, { limit, picks, neighbours }: Settings) {
  const { store, subscriptions, runningCalls } = instance
  const calls = new Map<object, Call>()
  /** The calls that are known to have written. They hold the step open. */
  const writers = new Set<object>()
  const ticks = new Ticks(() => (instance.sync(), endStep()))
  let patching = false
  let patchWrote = false
  /** Whether an undo or a redo is running, or a patch is calling its subscribers. */
  let notifying = false
  let depth = 0
  let { restorations } = instance

  const noteWriters = () => runningCalls.forEach((call) => writers.add(call))
  const recorder = new Recorder(instance.state, picks, neighbours, noteWriters, (change) => {
    // An answer is no step. If it were, each undo would undo only that.
    const isAnswer = notifying || ticks.isAnswer
    history.add(change, isAnswer)
    patchWrote = true
    noteWriters()
    const tick = ticks.current()
    tick.changed = true
    if (!isAnswer) attribute(tick)
    afterWrite.add(history.publish)
    if (!patching && !runningCalls.length) afterWrite.add(ticks.markWritten)
  })
  const history: History = new History(recorder, limit)

  /** Notes whose the open step may be. Nothing tells an action's writes after an `await` from others'. */
  function attribute(tick: Tick): void {
    const { position } = history
    tick.from ??= position
    for (const [key, call] of calls) {
      if (runningCalls.includes(key)) call.own ??= position
      else if (isInDomEvent()) call.from = undefined
      else if (call.begun !== tick && !writers.size) call.from ??= position
    }
  }

  function forgetPositions(): void {
    for (const holder of [ticks.latest, ...calls.values()]) if (holder) holder.from = undefined
  }

  function endStep(): void {
    if (!patching && !runningCalls.length && !writers.size) history.commit()
  }

  function travel(backward: boolean): void {
    instance.sync()
    history.commit()
    if (!history.canTravel(backward)) return
    forgetPositions()
    subscriptions.around(() => {
      notifying = ticks.current().changed = true
      subscriptions.patch(() => history.travel(backward))
    })
    history.commit()
  }

  subscriptions.around = (patch) => {
    ticks.current()
    depth++
    try {
      patch()
      instance.sync()
    } finally {
      if (!--depth) notifying = false
      // Hosts may hear of a patch only as it returns.
      ticks.markWritten()
    }
  }

  subscriptions.onPatch = (phase) => {
    if (phase === 'begin') {
      endStep()
      patching = true
      patchWrote = false
      return
    }
    patching = false
    // Going back past this point would undo what storage or another tab has done.
    if (restorations !== instance.restorations && patchWrote) {
      history.clear()
      forgetPositions()
    }
    restorations = instance.restorations
    if (depth && patchWrote) notifying = true
    endStep()
  }

  store.$onAction((key: ActionCall) => {
    endStep()
    const call: Call = { begun: ticks.current() }
    const callers = [...runningCalls]
    calls.set(key, call)
    const finish = () => {
      const tick = ticks.latest
      const lastStretch = tick === call.begun ? undefined : tick?.from
      const hasWritten = writers.delete(key) || lastStretch !== undefined
      calls.delete(key)
      if (!hasWritten) return endStep()
      const from = call.from ?? lastStretch
      for (const caller of callers.filter((caller) => calls.has(caller))) {
        writers.add(caller)
        calls.get(caller)!.from ??= from
      }
      endStep()
      if (from !== undefined) history.join(from)
      // It was undone half way, and a redo would bring back that half: `saving`, with nothing running.
      if (call.own !== undefined) history.forgetRedo(call.own)
      if (tick === call.begun) ticks.markWritten()
    }
    key.after(finish)
    key.onError(finish)
  }, true)

  instance.scope.onDispose(() => {
    recorder.stop()
    history.clear()
  })

  return {
    $undo: () => travel(true),
    $redo: () => travel(false),
    $canUndo: history.canUndo[0],
    $canRedo: history.canRedo[0],
  }
}
