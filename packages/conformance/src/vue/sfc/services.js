import { mutable } from 'kairo'

export function Counter() {
  const [count, setCount] = mutable(0)
  return { count, increment: () => setCount((n) => n + 1) }
}
