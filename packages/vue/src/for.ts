import { type PublicProps, type Ref, type SetupContext, shallowRef } from 'vue'
import { keyed } from './keyed.ts'
import { startRowsInOrder } from './row-order.ts'
import { renderFallback } from './show.ts'
import { type Children, compatConfig } from './with-kairo.ts'

export interface ForProps<T> {
  each: readonly T[] | null | undefined | false
  fallback?: Children
  children?: (item: T, index: () => number) => Children
}

interface Row {
  item: unknown
  key: number
  position: number
  /** Made when something other than the list itself reads the index. */
  tracked: Ref<number> | undefined
  index(): number
}

/** Renders a list, keyed by the identity of its items. Duplicates are allowed. */
export const For = {
  name: 'For',
  props: ['each', 'fallback'],
  inheritAttrs: false,
  compatConfig,
  setup(props: ForProps<unknown>, context: SetupContext) {
    let rows: Row[] = []
    let nextKey = 0
    let rendering = false

    function createRow(item: unknown): Row {
      const index = () =>
        rendering ? row.position : (row.tracked ??= shallowRef(row.position)).value
      const row: Row = { item, key: nextKey++, position: 0, tracked: undefined, index }
      return row
    }

    function renderRow(row: Row, position: number) {
      row.position = position
      if (row.tracked) row.tracked.value = position
      return keyed(row.key, context.slots.default?.(row.item, row.index))
    }

    startRowsInOrder()
    return () => {
      rows = matchRows(rows, [...(props.each || [])], createRow)
      rendering = true
      try {
        return rows.length ? rows.map(renderRow) : [renderFallback(props, context)]
      } finally {
        rendering = false
      }
    }
  },
} as unknown as new <T>(props: ForProps<T>) => {
  $props: ForProps<T> & PublicProps
  $slots: { default?(item: T, index: () => number): Children; fallback?(): Children }
}

/** Pairs items with rows as Solid does, so that the same duplicates survive: ends first, then in order. */
function matchRows(old: Row[], items: unknown[], createRow: (item: unknown) => Row): Row[] {
  let start = 0
  let oldEnd = old.length
  let end = items.length
  for (; start < oldEnd && start < end && old[start]!.item === items[start];) start++
  for (; start < oldEnd && start < end && old[oldEnd - 1]!.item === items[end - 1]; end--) oldEnd--

  const spare = new Map<unknown, Row[]>()
  for (const row of old.slice(start, oldEnd).reverse()) {
    if (!spare.get(row.item)?.push(row)) spare.set(row.item, [row])
  }
  const middle = items.slice(start, end).map((item) => spare.get(item)?.pop() ?? createRow(item))
  return old.slice(0, start).concat(middle, old.slice(oldEnd))
}
