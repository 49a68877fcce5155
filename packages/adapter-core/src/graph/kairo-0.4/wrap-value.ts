import type { Behavior } from 'kairo'

export type Read = (this: Behavior<unknown>) => unknown

/** Replaces the `value` getter of one of kairo's two Behavior classes. */
export function wrapValue({ prototype }: { prototype: object }, wrap: (read: Read) => Read): void {
  const { get } = Object.getOwnPropertyDescriptor(prototype, 'value')!
  Object.defineProperty(prototype, 'value', { get: wrap(get!) })
}
