import { indexByKey, type KeyBy, saveFocus } from '@kairo/adapter-core'
import { type PublicProps, queuePostFlushCb, type Ref, type SetupContext, shallowRef } from 'vue'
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

interface Row {
  /** The item, or its key. */
  id: unknown
  key: number
  position: number
  /** Made when something other than the list itself reads the index. */
  tracked: Ref<number> | undefined
  index(): number
}

/** Renders a list, keyed by the identity of its items or by `by`. Duplicates are allowed. */
export const For = {
  name: 'For',
  props: ['each', 'by', 'fallback'],
  inheritAttrs: false,
  compatConfig,
  setup(props: ForProps<unknown>, context: SetupContext) {
    let rows: Row[] = []
    let nextKey = 0
    let rendering = false

    function createRow(id: unknown): Row {
      const index = () =>
        rendering ? row.position : (row.tracked ??= shallowRef(row.position)).value
      const row: Row = { id, key: nextKey++, position: 0, tracked: undefined, index }
      return row
    }

    function renderRow(row: Row, item: unknown, position: number) {
      row.position = position
      if (row.tracked) row.tracked.value = position
      return keyed(row.key, context.slots.default?.(item, row.index))
    }

    startRowsInOrder()
    return () => {
      const restoreFocus = rows.length > 1 && saveFocus()
      if (restoreFocus) queuePostFlushCb(restoreFocus)
      const byKey = props.by && indexByKey(props.each || [], props.by)
      const items = [...(byKey?.values() ?? (props.each || []))]
      rows = matchRows(rows, byKey ? [...byKey.keys()] : items, createRow)
      rendering = true
      try {
        if (!rows.length) return [renderFallback(props, context)]
        return rows.map((row, position) => renderRow(row, items[position], position))
      } finally {
        rendering = false
      }
    }
  },
} as unknown as new <T>(props: ForProps<T>) => {
  $props: ForProps<T> & PublicProps
  $slots: { default?(item: T, index: () => number): Children; fallback?(): Children }
}

/** Pairs ids with rows as Solid does, so that the same duplicates survive: ends first, then in order. */
function matchRows(old: Row[], ids: unknown[], createRow: (id: unknown) => Row): Row[] {
  let start = 0
  let oldEnd = old.length
  let end = ids.length
  for (; start < oldEnd && start < end && old[start]!.id === ids[start];) start++
  for (; start < oldEnd && start < end && old[oldEnd - 1]!.id === ids[end - 1]; end--) oldEnd--

  const spare = new Map<unknown, Row[]>()
  for (const row of old.slice(start, oldEnd).reverse()) {
    if (!spare.get(row.id)?.push(row)) spare.set(row.id, [row])
  }
  const middle = ids.slice(start, end).map((id) => spare.get(id)?.pop() ?? createRow(id))
  return old.slice(0, start).concat(middle, old.slice(oldEnd))
}
