import { indexByKey, type KeyBy, saveFocus } from '@kairo/adapter-core'
import {
  type PublicProps,
  queuePostFlushCb,
  type Ref,
  type SetupContext,
  shallowRef,
  type VNode,
} from 'vue'
import { keyed } from './keyed.ts'
import { startRowsInOrder } from './row-order.ts'
import { renderFallback } from './show.ts'
import { type Children, compatConfig } from './with-kairo.ts'

export interface ForProps<T> {
  each: readonly T[] | null | undefined | false
  /** Keeps a row for as long as an item has this field's value, or this function's result. */
  by?: KeyBy<T> | undefined
  fallback?: Children
  children?: (item: T, index: () => number) => Children
}

/** What the compiler of portable files adds. */
interface Compiled {
  /** All that a row depends on besides its item. It is given only if rendering a row reads no state. */
  memo?: () => unknown[]
}

interface Row {
  /** The item, or its key. */
  id: unknown
  key: number
  position: number
  /** Made when something other than the list itself reads the index. */
  tracked: Ref<number> | undefined
  index(): number
  /** What was rendered last, and for which item, if it may be kept. */
  node: (VNode & { memo?: unknown }) | undefined
  item: unknown
  /** The next row with the same id, while rows are being matched. */
  duplicate: Row | undefined
}

/** Renders a list, keyed by the identity of its items or by `by`. Duplicates are allowed. */
export const For = {
  name: 'For',
  props: ['each', 'by', 'fallback', 'memo'],
  inheritAttrs: false,
  compatConfig,
  setup(props: ForProps<unknown> & Compiled, context: SetupContext) {
    let rows: Row[] = []
    let nextKey = 0
    let rendering = false
    let memo: unknown[] | undefined

    function createRow(id: unknown): Row {
      const index = () =>
        rendering ? row.position : (row.tracked ??= shallowRef(row.position)).value
      const row: Row = {
        id,
        key: nextKey++,
        position: 0,
        tracked: undefined,
        index,
        node: undefined,
        item: undefined,
        duplicate: undefined,
      }
      return row
    }

    function renderRow(row: Row, item: unknown, position: number, keeps: boolean) {
      row.position = position
      if (row.tracked) row.tracked.value = position
      if (keeps && row.node && Object.is(row.item, item) && !mayReload(row.node)) {
        // As with `v-memo`, Vue then takes the node as it is, and skips it.
        row.node.memo = memo
        return row.node
      }
      const node = keyed(row.key, context.slots.default?.(item, row.index))
      row.node = memo && node
      row.item = item
      return node
    }

    startRowsInOrder()
    return () => {
      const restoreFocus = rows.length > 1 && saveFocus()
      if (restoreFocus) queuePostFlushCb(restoreFocus)
      const byKey = props.by && indexByKey(props.each || [], props.by)
      const items = [...(byKey?.values() ?? (props.each || []))]
      rows = matchRows(rows, byKey ? [...byKey.keys()] : items, createRow)
      const before = memo
      memo = props.memo?.()
      const keeps = !!memo?.every((value, index) => before && Object.is(value, before[index]))
      rendering = true
      try {
        if (!rows.length) return [renderFallback(props, context)]
        return rows.map((row, position) => renderRow(row, items[position], position, keeps))
      } finally {
        rendering = false
      }
    }
  },
} as unknown as new <T>(props: ForProps<T>) => {
  $props: ForProps<T> & PublicProps
  $slots: { default?(item: T, index: () => number): Children; fallback?(): Children }
}

/** Hot reload replaces a component only when it gets a new node. */
const mayReload = ({ type }: VNode) => (type as { __hmrId?: string }).__hmrId

/** Pairs ids with rows as Solid does, so that the same duplicates survive: ends first, then in order. */
function matchRows(old: Row[], ids: unknown[], createRow: (id: unknown) => Row): Row[] {
  let start = 0
  let oldEnd = old.length
  let end = ids.length
  for (; start < oldEnd && start < end && old[start]!.id === ids[start];) start++
  for (; start < oldEnd && start < end && old[oldEnd - 1]!.id === ids[end - 1]; end--) oldEnd--

  const spare = new Map<unknown, Row | undefined>()
  for (let index = oldEnd; index-- > start;) {
    const row = old[index]!
    row.duplicate = spare.get(row.id)
    spare.set(row.id, row)
  }
  const middle = ids.slice(start, end).map((id) => {
    const row = spare.get(id)
    if (!row) return createRow(id)
    spare.set(id, row.duplicate)
    row.duplicate = undefined
    return row
  })
  return old.slice(0, start).concat(middle, old.slice(oldEnd))
}
