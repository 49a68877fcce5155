import { getRootScope, type KairoRoot } from '@kairo/adapter-core'

/** The default export of an app's setup file. */
export type Setup = (() => unknown) | undefined

/** Runs the setup file in a new root, as `createKairo(setup)` does. */
export function setUp(root: KairoRoot, setup: Setup): void {
  if (setup) getRootScope(root).isolate(setup)
}
