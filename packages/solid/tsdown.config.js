import { library } from '../../tooling/config/tsdown.js'

// One body, built twice. Each tsconfig points `#runtime` at what differs in its version of Solid.
export default [
  library({ entry: { index: 'src/index.ts' }, tsconfig: 'tsconfig.json' }),
  library({ entry: { v1: 'src/index.ts' }, tsconfig: 'tsconfig.v1.json', copy: [] }),
]
