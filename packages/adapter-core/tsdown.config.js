import { library } from '../../tooling/config/tsdown.js'
import { writeKairoTypes } from './scripts/kairo-types.js'

export default library({
  entry: 'src/index.ts',
  banner: { dts: '/// <reference path="./kairo.d.ts" />' },
  hooks: { 'build:done': () => writeKairoTypes('dist/kairo.d.ts') },
})
