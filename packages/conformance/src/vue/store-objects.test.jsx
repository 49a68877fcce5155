import { createKairo } from '#adapter'
import { defineStore } from '@kairo/store'
import { storeToRefs } from '@kairo/store/vue'
import * as pinia from 'pinia'
import { describe, expect, test } from 'vitest'
import {
  effectScope,
  isReactive,
  markRaw,
  mergeProps,
  reactive,
  readonly,
  ref,
  shallowRef,
  toRaw,
  toRef,
  toRefs,
  triggerRef,
  watch,
} from 'vue'
import { mount, settle, track } from '../support/index.js'

describe.each([
  ['Pinia', (state) => pinia.defineStore('s', { state })(pinia.createPinia()), pinia.storeToRefs],
  ['kairo', (state) => defineStore('s', { state })(createKairo()), storeToRefs],
])('in %s', (_, create, refsOf) => {
  const shop = () =>
    create(() => ({
      items: [{ name: 'a' }, { name: 'b' }],
      tags: new Set(),
      byId: new Map([[1, { n: 1 }]]),
    }))
  const show = (View) => mount(() => <View />)

  test.each([
    ['ref', (value) => ref(value).value],
    ['an assigned ref', (value) => Object.assign(ref(), { value }).value],
    ['shallowRef', (value) => shallowRef(value).value],
    ['reactive', (value) => reactive(value)],
    ['a reactive object', (value) => Object.assign(reactive({}), { value }).value],
    ['a reactive array', (value) => reactive([value]).find(Boolean)],
    ['a reactive Set', (value) => [...reactive(new Set()).add(value)][0]],
    ['a reactive Map', (value) => reactive(new Map()).set(1, value).get(1)],
  ])('the store and its objects keep their identity through %s', (_, pass) => {
    const store = shop()
    for (const value of [store, store.$state, store.items, store.items[1], store.tags, store.byId])
      expect([pass(value) === value, isReactive(value)]).toEqual([true, true])
  })

  test('triggerRef on one of its refs updates whoever has read that state', async () => {
    const store = create(() => ({ editor: markRaw({ lines: 0 }) }))
    const scope = effectScope()
    const { editor } = scope.run(() => refsOf(store))
    scope.stop()
    const page = await show(() => <p>{store.editor.lines}</p>)
    for (const lines of ['1', '2']) {
      editor.value.lines++
      triggerRef(editor)
      await settle()
      expect(page.text()).toBe(lines)
    }
  })

  test('an item is found through readonly and toRaw, and as the key of a reactive Map', () => {
    const { items } = shop()
    const notes = reactive(new Map()).set(items[1], 'hi')
    const forms = [readonly(items[1]), toRaw(items[1]), ...notes.keys()]
    expect([...forms.map((item) => items.indexOf(item)), notes.get(items[1])]).toEqual([
      1,
      1,
      1,
      'hi',
    ])
  })

  test('data() and v-for give the objects themselves, which can be edited', async () => {
    const store = shop()
    const page = await show({
      data: () => ({ items: store.items, tags: store.tags, byId: store.byId }),
      template: `<div>
          <p v-for="item in items"><input v-model="item.name" />
            <button @click="tags.add(item.name); items.splice(items.indexOf(item), 1)" />{{ item.name }}</p>
          <i v-for="tag in tags">{{ tag }}</i><b v-for="[, row] in byId">{{ row.n }}</b>
          <u v-for="(value, key) in items[0]">{{ key }}</u></div>`,
    })
    await page.type('input', 'x')
    await page.click()
    store.byId.get(1).n++
    store.items.push({ name: 'c' })
    await settle()
    expect(page.text().replaceAll(' ', '')).toBe('bcx2name')
  })

  test('v-bind, class, style and mergeProps leave the state as it was', async () => {
    const attrs = () => ({ class: { on: true, off: false }, style: [{ top: '1px' }, 'left: 2px'] })
    const store = create(() => ({ attrs: attrs() }))
    const page = await show({
      setup: () => ({ store, mergeProps }),
      template: `<div><p v-bind="store.attrs" /><p class="x" v-bind="store.attrs" />
          <p :class="store.attrs.class" :style="store.attrs.style" />
          <p v-bind="mergeProps(store.attrs, { class: 'y' })" /></div>`,
    })
    expect(JSON.stringify(store.attrs)).toBe(JSON.stringify(attrs()))
    store.attrs.class.off = true
    store.attrs.style[0].top = '3px'
    await settle()
    expect(page.all('p').map((p) => `${p.className} ${p.style.top}`)).toEqual([
      'on off 3px',
      'x on off 3px',
      'on off 3px',
      'on off y 3px',
    ])
  })

  test('toRefs and toRef read and write', () => {
    const store = shop()
    const { name } = toRefs(store.items[0])
    name.value += '!'
    toRef(store.items, 1).value = { name: 'z' }
    expect(toRefs(store).items.value.map((item) => item.name)).toEqual(['a!', 'z'])
  })

  test('watch takes any object of the state, and follows it deeply', async () => {
    const store = shop()
    const fired = []
    const scope = effectScope()
    track(() => scope.stop())
    scope.run(() => {
      for (const key of ['items', 'tags', 'byId']) watch(store[key], () => fired.push(key))
      watch(store.items, () => fired.push('list only'), { deep: 1 })
      watch(ref({ held: store.items[0] }), () => fired.push('held'), { deep: true })
    })
    const seen = []
    for (const write of [
      () => (store.items[0].name = 'x'),
      () => store.items.push({}),
      () => store.tags.add('t'),
      () => store.byId.get(1).n++,
    ]) {
      write()
      await settle()
      seen.push(fired.splice(0).sort())
    }
    expect(seen).toEqual([['held', 'items'], ['items', 'list only'], ['tags'], ['byId']])
  })

  test('markRaw keeps an object out of reach, whenever it is called', () => {
    const chart = markRaw({ layers: {} })
    const store = create(() => ({ chart, later: null }))
    const later = (store.later = {})
    void store.later
    markRaw(later)
    expect([store.chart === chart, store.later === later]).toEqual([true, true])
  })

  test("Vue's own reactive objects work in the state", () => {
    const store = create(() => ({ map: null, list: null }))
    store.map = reactive(new Map([[1, 'a']]))
    store.list = reactive([1])
    store.map.set(2, 'b')
    store.list.push(2)
    expect([...store.map.values(), ...store.list]).toEqual(['a', 'b', 1, 2])
  })
})
