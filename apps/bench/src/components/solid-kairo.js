import { KairoApp, withKairo } from '#adapter'
import { mutable } from 'kairo'
import { setters } from './lifetime.js'
import { inSolid, paragraph } from './solid.js'

const Counter = withKairo(() => {
  const [count, setCount] = mutable(0)
  setters.push(setCount)
  return () => paragraph(() => count.value)
})

export default inSolid(Counter, KairoApp)
