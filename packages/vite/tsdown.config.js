import { library } from '../../tooling/config/tsdown.js'

export default library({
  entry: { index: 'src/index.ts', library: 'src/library/index.ts' },
  platform: 'node',
  fixedExtension: false,
  // Short errors name this copy.
  copy: ['../../LICENSE', '../../docs/errors.md'],
})
