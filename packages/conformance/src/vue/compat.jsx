// Runs with `vue` pointed at the migration build.

import { For, kairoApp, Show, withKairo } from '#adapter'
import { provide } from 'kairo'
import { expect, test } from 'vitest'
import Vue, { createApp, nextTick } from 'vue'
import { logEffect } from '../support/index.js'
import OptionsApi from './sfc/OptionsApi.vue'
import { Counter } from './sfc/services.js'

test('kairo components work in Vue 2 mode, listeners and class included', async () => {
  Vue.configureCompat({ MODE: 2, RENDER_FUNCTION: false })
  const log = []
  const Picker = withKairo(() => {
    logEffect(log, 'picker')
    return (props) => (
      <a onClick={() => props.onPick(props.class)}>
        <Show when={true}>
          <For each={[1, 2]}>{(n) => n}</For>
        </Show>
      </a>
    )
  })
  const element = document.createElement('div')
  const app = createApp({
    render: () => [
      <Picker class="big" onPick={(value) => log.push(value)} />,
      <OptionsApi label="a" />,
    ],
  })
  app.use(kairoApp(() => provide(Counter))).mount(element)
  element.querySelector('a').click()
  element.querySelector('button').click()
  await nextTick()
  expect(element.textContent).toBe('12a A  10')
  app.unmount()
  expect(log).toEqual(['+picker', 'big', '-picker'])
})
