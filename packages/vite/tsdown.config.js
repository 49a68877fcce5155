import { library } from '../../tooling/config/tsdown.js'

export default library({ entry: 'src/index.ts', platform: 'node', fixedExtension: false })
