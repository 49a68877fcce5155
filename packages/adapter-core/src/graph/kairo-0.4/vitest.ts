import { fail } from '../../errors.ts'

interface VitestWorker {
  evaluatedModules?: { idToModuleMap?: Map<string, { meta?: object }> }
}

/**
 * Vitest loads its own copy of 0.4.0 for the test, because that package does not declare itself
 * ESM, and leaves this package to Node, which loads another. Views would go stale in silence.
 */
export function assertOneCopyUnderVitest(): void {
  const worker = (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__
  if (!worker || 'env' in import.meta) return
  for (const [id, { meta }] of worker.evaluatedModules?.idToModuleMap ?? []) {
    if (/\/kairo(\.dev)?\.esm\.js/.test(id) && meta && 'code' in meta) {
      fail(
        'Vitest has loaded a second copy of kairo. Add kairo() from @kairo/vite to its plugins, or test: { server: { deps: { inline: [/kairo/] } } } to its config.',
      )
    }
  }
}
