import type { Behavior } from 'kairo'
import { Property } from './property.ts'
import type { State } from './state.ts'
import { baseInstanceOf } from './store/base-instance.ts'
import type { AnyStore } from './types.ts'

export type GettersOf<TheStore extends AnyStore> = NonNullable<TheStore['__getters']>

/** What can be assigned to: state, and writable getters. */
export type WritablesOf<TheStore extends AnyStore> = TheStore['$state'] &
  (TheStore extends { __writableGetters?: infer Getters } ? Getters & {} : {})

export type StoreBehaviors<TheStore extends AnyStore> = {
  [K in keyof WritablesOf<TheStore>]-?: State<WritablesOf<TheStore>[K]>
} & { [K in keyof GettersOf<TheStore>]: Behavior<GettersOf<TheStore>[K]> }

/** Makes something for each piece of state and each getter, reading none of them. */
export function mapProperties(store: AnyStore, make: (key: string) => unknown): any {
  return Object.fromEntries(
    [...baseInstanceOf(store).properties.keys()].map((key) => [key, make(key)]),
  )
}

/**
 * A Behavior for each piece of state and each getter, so that they can be destructured.
 *
 * @example
 * const { items, total } = storeToBehaviors(useCart())
 */
export function storeToBehaviors<TheStore extends AnyStore>(
  store: TheStore,
): StoreBehaviors<TheStore> {
  return mapProperties(store, (key) => new Property(store, key))
}
