import { createReader } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import type { Accessor } from 'solid-js'

/** A Behavior, or a getter that returns one, as an accessor. */
export const useBehavior: <T>(source: Behavior<T> | (() => Behavior<T>)) => Accessor<T> =
  createReader
