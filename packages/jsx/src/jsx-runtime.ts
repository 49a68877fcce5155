// TypeScript looks here for `jsxImportSource`. The host's compiler turns the JSX into code.

export {
  missingPlugin as Fragment,
  missingPlugin as jsx,
  missingPlugin as jsxDEV,
  missingPlugin as jsxs,
} from './missing-plugin.ts'
export type { JSX } from './types/jsx.ts'
