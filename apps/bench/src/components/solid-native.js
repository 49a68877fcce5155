import { createSignal } from 'solid-js'
import { setters } from './lifetime.js'
import { inSolid, paragraph } from './solid.js'

export default inSolid(() => {
  const [count, setCount] = createSignal(0)
  setters.push(setCount)
  return paragraph(count)
})
