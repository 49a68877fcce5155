import { withKairo } from '#adapter'
import { inject } from 'kairo'
import { pointer } from '../recipes/pointer.ts'
import { Theme } from '../services/theme.ts'

export const Banner = withKairo(() => {
  const theme = inject(Theme)
  const glow = pointer().map(({ x, y }) => `--glow: ${x}px ${y}px`)
  return (props) => (
    <div class="banner" style={glow.value}>
      <h2>Slow Pour</h2>
      {props.children}
      <button aria-pressed={theme.isDark.value ? 'true' : 'false'} onClick={theme.toggle}>
        Dark theme
      </button>
    </div>
  )
})
