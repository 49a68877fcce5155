import { library } from '../../tooling/config/tsdown.js'

/** The build of an integration. Only generated code imports its `runtime` entries, so they have no types. */
export function integration(runtime) {
  const shared = { platform: 'node', fixedExtension: false }
  return [
    library({ ...shared, entry: 'src/index.ts' }),
    library({ ...shared, entry: runtime.map((name) => `src/${name}.ts`), dts: false, copy: [] }),
  ]
}
