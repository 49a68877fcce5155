import { effect, mutable } from 'kairo'

/** Where the pointer is in the window. */
export function pointer() {
  const [position, setPosition] = mutable({ x: 0, y: 0 })
  const move = (event: PointerEvent) => setPosition({ x: event.clientX, y: event.clientY })
  effect(() => {
    window.addEventListener('pointermove', move)
    return () => window.removeEventListener('pointermove', move)
  })
  return position
}
