import { mutable } from 'kairo'
import { type Change, ChangeList } from './changes.ts'
import type { Recorder } from './recorder.ts'

/** The steps that can be undone and redone. */
export class History {
  readonly canUndo = mutable(false)
  readonly canRedo = mutable(false)
  private readonly past: Change[][] = []
  private readonly future: Change[][] = []
  /** The step being made. */
  private open = new ChangeList()
  /** Changes since the last step that are no step themselves. They are kept, as they swap objects. */
  private minor = new ChangeList()
  /** Whether the open changes only answer a step, an undo or a redo. */
  private isAnswer = false
  /** How many steps the limit has dropped. */
  private dropped = 0

  constructor(
    private readonly recorder: Recorder,
    private readonly limit: number,
  ) {}

  /** The number that the open step will have. */
  get position(): number {
    return this.dropped + this.past.length
  }

  add(change: Change, isAnswer: boolean): void {
    if (this.isAnswer && !isAnswer) this.commit()
    if (!this.open.changes.length) this.isAnswer = isAnswer
    this.open.add(change)
  }

  /** Closes the open step. */
  commit(): void {
    const { changes } = this.open
    if (!changes.length) return
    this.open = new ChangeList()
    if (this.isAnswer || changes.every((change) => this.recorder.keepsData(change)))
      for (const change of changes) this.minor.add(change)
    else {
      this.keepMinor()
      this.future.length = 0
      if (this.past.push(changes) > this.limit) this.dropped += this.past.splice(0, 1).length
    }
    this.publish()
  }

  /** Makes one of the steps from `position` on. */
  join(position: number): void {
    const count = this.position - position
    if (count > 1 && this.past.length) this.past.push(this.past.splice(-count).flat())
  }

  /** Drops the steps from `position` on, if they have been undone. */
  forgetRedo(position: number): void {
    const { future } = this
    if (!future.length || position < this.position) return
    future.splice(0, future.length - (position - this.position))
    this.publish()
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
    const isOpen = this.open.changes.length > 0 && !this.isAnswer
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
