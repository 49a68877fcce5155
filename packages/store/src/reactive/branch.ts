import { trackerOf } from './reactive.ts'
import { findTracker } from './lookup.ts'
import { type Observer, type Tracker, type Write } from './tracker.ts'

export interface BranchListener {
  /** Hears of a write to the branch, just before it is made. */
  onWrite(write: Write): void
  onEnter?(tracker: Tracker): void
  onLeave?(tracker: Tracker): void
}

/** An object's place in a branch. */
class Member implements Observer {
  /** The references to it besides its parent's, counted by holder. */
  others: Map<Member, number> | undefined

  constructor(
    readonly branch: Branch,
    readonly tracker: Tracker,
    /** One of its holders. Parents form a tree, so they lead to the top even if the state has cycles. */
    public parent: Member | undefined,
  ) {}

  onWrite(write: Write): void {
    this.branch.update(write, this)
  }

  onFound(child: Tracker): void {
    this.branch.link(this, child.raw)
  }

  count(holder: Member, change: number): void {
    const others = (this.others ??= new Map())
    const count = (others.get(holder) ?? 0) + change
    if (count > 0) others.set(holder, count)
    else if ((others.delete(holder), !others.size)) this.others = undefined
  }
}

/**
 * The objects under some keys of a store's state, however deep. It passes on the writes to them,
 * and keeps up at the cost of what each write adds and removes.
 */
export class Branch {
  private readonly top: Member

  constructor(
    state: Tracker,
    private readonly listener: BranchListener,
  ) {
    this.top = new Member(this, state, undefined)
  }

  has(value: unknown): boolean {
    return !!this.memberOf(value)
  }

  /** Takes in a value that the state holds already. */
  add(value: unknown): void {
    this.link(this.top, value)
  }

  /** Lets go of a value that was added. */
  remove(value: unknown): void {
    this.unlink(this.top, [value])
  }

  /** Takes a write to one of its objects, or to one of its keys of the state. */
  update(write: Write, holder = this.top): void {
    this.listener.onWrite(write)
    // Added first, so that an object that only moves never leaves.
    write.added.forEach((value) => this.link(holder, value))
    this.unlink(holder, write.removed)
  }

  link(holder: Member, value: unknown): void {
    if (typeof value !== 'object') return
    const entered: Member[] = []
    const enter = (child: unknown) => {
      const tracker = trackerOf(child)
      if (!tracker || tracker === this.top.tracker) return
      const known = this.memberOf(child, tracker)
      if (known) return known.count(holder, 1)
      const member = new Member(this, tracker, holder)
      tracker.observe(member)
      entered.push(member)
    }
    enter(value)
    for (holder of entered) {
      holder.tracker.forEach(enter)
      this.listener.onEnter?.(holder.tracker)
    }
  }

  private unlink(holder: Member, values: unknown[]): void {
    const orphans: Member[] = []
    const drop = (child: unknown) => {
      const member = this.memberOf(child)
      if (member?.others?.has(holder)) member.count(holder, -1)
      else if (member?.parent === holder) {
        member.parent = undefined
        orphans.push(member)
      }
    }
    values.forEach(drop)

    const released: Member[] = []
    for (holder of orphans) {
      if (this.reattach(holder)) continue
      released.push(holder)
      holder.tracker.forEach(drop)
    }
    for (const member of released) {
      member.tracker.unobserve(member)
      this.listener.onLeave?.(member.tracker)
    }
    // What still holds a released object was cut off when it was asked, and has found a parent since.
    for (const { others, tracker } of released)
      others?.forEach((count, other) => {
        while (count--) this.link(other, tracker.raw)
      })
  }

  /** Makes another holder the parent of `orphan`, if one leads to the top. */
  private reattach(orphan: Member): boolean {
    const holders = [...(orphan.others?.keys() ?? [])]
    const leadsToTop = (member: Member | undefined) => {
      while (member?.parent) member = member.parent
      return member === this.top
    }
    // From the middle, so that a pass over the holders, in either direction, seldom removes the parent.
    const middle = holders[holders.length >> 1]
    orphan.parent = leadsToTop(middle) ? middle : holders.find(leadsToTop)
    if (orphan.parent) orphan.count(orphan.parent, -1)
    return !!orphan.parent
  }

  private memberOf(value: unknown, tracker = findTracker(value)): Member | undefined {
    return tracker?.observers?.find((observer) => (observer as Member).branch === this) as Member
  }
}
