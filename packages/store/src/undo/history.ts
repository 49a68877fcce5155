import { mutable } from 'kairo'
import type { Tracker } from '../reactive/tracker.ts'
import { type Change, ChangeList } from './changes.ts'
import { Recorder } from './recorder.ts'

/** The steps that can be undone and redone. */
export class History {
  readonly canUndo = mutable(false)
  readonly canRedo = mutable(false)
  readonly recorder: Recorder
  private readonly past: Change[][] = []
  private readonly future: Change[][] = []
  /** The step being made. */
  private open = new ChangeList()
  /** Changes since the last step that are no step themselves. They are kept, as they swap objects. */
  private minor = new ChangeList()

  constructor(
    state: Tracker,
    picks: (key: unknown) => boolean,
    private readonly limit: number,
    onChange: () => void,
  ) {
    this.recorder = new Recorder(state, picks, (change) => {
      this.open.add(change)
      onChange()
    })
  }

  /** Closes the open step, and tells whether it was one. */
  commit(isMinor?: boolean): boolean {
    const { changes } = this.open
    if (!changes.length) return false
    this.open = new ChangeList()
    isMinor ||= changes.every((change) => this.recorder.keepsData(change))
    if (isMinor) for (const change of changes) this.minor.add(change)
    else {
      this.keepMinor()
      this.future.length = 0
      if (this.past.push(changes) > this.limit) this.past.shift()
    }
    this.publish()
    return !isMinor
  }

  /** Makes the last `count` steps one. */
  join(count: number): void {
    if (count > 1 && this.past.length) this.past.push(this.past.splice(-count).flat())
  }

  canTravel(backward: boolean): boolean {
    return (backward ? this.past : this.future).length > 0
  }

  travel(backward: boolean): void {
    const { past, future, recorder } = this
    // The steps to redo were made in the objects from before the minor changes.
    if (future.length) recorder.replay(this.takeMinor(), true)
    else this.keepMinor()
    const step = (backward ? past : future).pop()!
    ;(backward ? future : past).push(step)
    recorder.replay(step, backward)
    this.publish()
  }

  clear(): void {
    this.past.length = this.future.length = 0
    this.open = new ChangeList()
    this.takeMinor()
    this.publish()
  }

  readonly publish = (): void => {
    const isOpen = this.open.changes.length > 0
    this.canUndo[1](this.past.length > 0 || (isOpen && this.limit > 0))
    this.canRedo[1](this.future.length > 0 && !isOpen)
  }

  private takeMinor(): Change[] {
    const { changes } = this.minor
    if (changes.length) this.minor = new ChangeList()
    return changes
  }

  /** Makes the minor changes a part of the last step. */
  private keepMinor(): void {
    for (const change of this.takeMinor()) this.past.at(-1)?.push(change)
  }
}
