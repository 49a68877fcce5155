import { effect } from 'kairo'
import { stored } from '../recipes/stored.ts'

export function Theme() {
  const [name, choose] = stored('theme', ['light', 'dark'])
  effect(() => name.subscribe((value) => (document.documentElement.dataset.theme = value)))
  return {
    isDark: name.map((value) => value === 'dark'),
    toggle: () => choose(name.value === 'dark' ? 'light' : 'dark'),
  }
}
