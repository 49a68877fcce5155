import { library } from '../../tooling/config/tsdown.js'

const host = (name, source, overrides) =>
  library({
    entry: [`src/${source}/index.ts`, `src/${source}/runtime.ts`],
    outDir: `dist/${name}`,
    copy: [],
    ...overrides,
  })

export default [
  library({ entry: ['src/index.ts', 'src/jsx-runtime.ts'] }),
  host('vue', 'vue'),
  // One body, built twice. Each tsconfig points `#solid` at what differs in its version.
  host('solid', 'solid'),
  host('solid-v1', 'solid', {
    tsconfig: 'tsconfig.v1.json',
    outputOptions: { paths: { '@kairo/solid': '@kairo/solid/v1' } },
  }),
]
