import { KairoApp } from '@kairo/jsx'
import { Counter } from './portable.tsx'
import { inSolid } from './solid.js'

export default inSolid(Counter, KairoApp)
