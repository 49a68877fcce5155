import { withKairo } from '@kairo/jsx'
import { Button } from '@kairo/ui'
import { inject } from 'kairo'
import { pointer } from '../recipes/pointer.ts'
import { Theme } from '../services/theme.ts'

export const Banner = withKairo(() => {
  const theme = inject(Theme)
  const glow = pointer().map(({ x, y }) => `${x}px ${y}px`)
  return ({ children }) => (
    <div class="banner" style={{ '--glow': glow.value }}>
      <h2>Slow Pour</h2>
      {children}
      <Button aria-pressed={theme.isDark.value} onClick={theme.toggle}>
        Dark theme
      </Button>
    </div>
  )
})
