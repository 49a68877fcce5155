import { afterWrite } from '../reactive/tracker.ts'
import type { Instance } from '../store/instance.ts'
import type { ActionCall } from '../types.ts'
import { History } from './history.ts'

/** One stretch of synchronous code, with the number of steps that it has made. */
interface Tick {
  steps: number
  ended?: boolean
}

/** Decides where each step ends: with its action, its patch, or its tick of direct writes. */
export function keepHistory(instance: Instance, limit: number, picks: (key: unknown) => boolean) {
  const { store, subscriptions, runningCalls } = instance
  /** The actions that have written, and have yet to end. */
  const writers = new Set<object>()
  let tick: Tick | undefined
  let patching = false
  let patchWrote = false
  let travelling = false
  let { restorations } = instance

  const history = new History(instance.state, picks, limit, () => {
    patchWrote = true
    for (const call of runningCalls) writers.add(call)
    currentTick()
    afterWrite.add(history.publish)
  })

  function currentTick(): Tick {
    if (tick && !tick.ended) return tick
    const begun: Tick = (tick = { steps: 0 })
    void Promise.resolve()
      .then(() => {
        endStep()
        begun.ended = true
      })
      // An async action is seen to end one microtask after its last line has run.
      .then(() => tick === begun && (tick = undefined))
    return begun
  }

  function endStep(): void {
    if (patching || runningCalls.length || writers.size) return
    if (history.commit(travelling) && tick) tick.steps++
  }

  function travel(backward: boolean): void {
    instance.sync()
    const wasTravelling = travelling
    history.commit(travelling)
    if (tick) tick.steps = 0
    if (!history.canTravel(backward)) return
    // What subscribers write in answer is no step. If it were, each undo would undo only that.
    travelling = true
    try {
      subscriptions.patch(() => history.travel(backward))
    } finally {
      travelling = wasTravelling
      history.commit(true)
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
      if (tick) tick.steps = 0
    }
    restorations = instance.restorations
    endStep()
  }

  store.$onAction((call: ActionCall) => {
    endStep()
    const begun = currentTick()
    const finish = () => {
      const wroteAtOnce = writers.delete(call)
      endStep()
      // It began by waiting. The patches and actions since its last `await` were its own.
      if (!wroteAtOnce && tick && tick !== begun && tick.steps > 1) {
        history.join(tick.steps)
        tick.steps = 1
      }
    }
    call.after(finish)
    call.onError(finish)
  }, true)

  instance.scope.onDispose(() => {
    history.recorder.stop()
    history.clear()
  })

  return {
    $undo: () => travel(true),
    $redo: () => travel(false),
    $canUndo: history.canUndo[0],
    $canRedo: history.canRedo[0],
  }
}
