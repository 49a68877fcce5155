// The one place that knows which kairo is installed.

import { constant } from 'kairo'
import { createEngineGraph, engineStoreGraph } from './engine.ts'
import type { Graph, StoreGraph } from './graph.ts'
import { legacyStoreGraph } from './kairo-0.4/exact.ts'
import { legacyGraph } from './kairo-0.4/index.ts'

/** `@kairo/vite` answers for it where it finds the engine, so that the code for 0.4.0 is left out. */
declare const __KAIRO_ENGINE__: true | undefined

const isLegacy = typeof __KAIRO_ENGINE__ === 'undefined' && 'internal' in constant(0)

export const graph: Graph = isLegacy ? legacyGraph : createEngineGraph()

/** Apart from `graph`, so that an app with no store leaves it out. */
export const storeGraph: StoreGraph = isLegacy ? legacyStoreGraph : engineStoreGraph
