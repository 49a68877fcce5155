import { library } from '../../tooling/config/tsdown.js'

export default library({
  entry: {
    index: 'src/index.ts',
    integration: 'src/integration/index.ts',
    persist: 'src/persist/index.ts',
    pinia: 'src/pinia/index.ts',
    testing: 'src/testing/index.ts',
    undo: 'src/undo/index.ts',
    vue: 'src/vue/index.ts',
  },
})
