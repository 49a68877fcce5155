/** @jsxImportSource @kairo/jsx */

import { withKairo } from '@kairo/jsx'
import { mutable } from 'kairo'
import { setters } from './lifetime.js'

export const Counter = withKairo(() => {
  const [count, setCount] = mutable(0)
  setters.push(setCount)
  return () => <p>{count.value}</p>
})
