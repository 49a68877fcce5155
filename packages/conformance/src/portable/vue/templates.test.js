// A portable component, used as a Vue user would use any other.

import { h } from 'vue'
import { expect, test } from 'vitest'
import { mount } from '../../support/index.js'
import Templates from './Templates.vue'

test('a bare attribute is true only for a Boolean prop, and kebab-case names are found', async () => {
  const page = await mount(() => h(Templates))
  expect(page.find('#bare').outerHTML).toBe(
    '<button id="bare" disabled="" title="[true,&quot;&quot;]"></button>',
  )
})

test('listeners are handler props, and classes arrive merged, once', async () => {
  const values = []
  const page = await mount(() => h(Templates, { onValue: (value) => values.push(value) }))
  page.find('#bound').focus()
  await page.click('#bound')
  const { className, title, textContent } = page.find('#bound')
  expect([className, title, textContent, values]).toEqual(['a on', '[true,null]', 'Go', [1]])
})

test('a named slot is a prop, and a scoped one a render prop', async () => {
  const page = await mount(() => h(Templates))
  const [bold, html] = [
    page.find('b'),
    () => page.find('section').innerHTML.replaceAll(/<!--.*?-->/g, ''),
  ]
  expect([html(), page.find('p').textContent]).toEqual(['<b>false</b><i>7</i>', 'n is 1'])
  await page.click('#bound')
  expect([html(), bold.isConnected]).toEqual(['<h2>Title</h2><b>true</b><i>7</i>', true])
})

test('a default slot of text is a string, and an empty one is nothing', async () => {
  const page = await mount(() => h(Templates))
  const kinds = () => page.all('section').map(({ title }) => title)
  expect(kinds()).toEqual(['object', 'string', 'empty'])
  await page.click('#bound')
  expect([kinds(), page.all('section')[1].textContent]).toEqual([
    ['object', 'string', 'object'],
    'Text true',
  ])
})

test('v-model is a prop and its change handler, beside a listener for the same', async () => {
  const values = []
  const page = await mount(() => h(Templates, { onValue: (value) => values.push(value) }))
  await page.click('a')
  expect([page.find('a').outerHTML, values]).toEqual(['<a>a! true</a>', ['a!']])
})
