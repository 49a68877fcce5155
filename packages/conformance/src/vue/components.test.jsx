import { kairoApp, setupKairo, useInject, useKairo, withKairo } from '#adapter'
import { mount as mountComponent } from '@vue/test-utils'
import { inject as injectKairo, mutable, provide as provideKairo } from 'kairo'
import { describe, expect, inject as injectSetting, test, vi } from 'vitest'
import {
  defineAsyncComponent,
  h,
  inject,
  onMounted,
  onUnmounted,
  onUpdated,
  provide,
  ref,
  resolveComponent,
  useTemplateRef,
  watchEffect,
  withDirectives,
} from 'vue'
import { logEffect, logged, mount, nextTask, settle } from '../support/index.js'
import ControlFlow from './sfc/ControlFlow.vue'
import Models from './sfc/Models.vue'
import OptionsApi from './sfc/OptionsApi.vue'
import ScriptSetup from './sfc/ScriptSetup.vue'
import { Counter } from './sfc/services.js'
import Slots from './sfc/Slots.vue'

/** Vue validates only in its development build. */
const warning = (pattern) => (injectSetting('production') ? [] : [expect.stringMatching(pattern)])

describe('single-file components', () => {
  test('<script setup> takes several useKairo calls, useInject and v-bind() in CSS', async () => {
    const page = await mount(() => <ScriptSetup />)
    await page.click()
    expect(page.text()).toBe('1 2 1')
    expect(page.find('button').getAttribute('style')).toMatch(/^--.*: 1px;$/)
  })

  test('the Options API sees the bindings of setupKairo', async () => {
    const label = ref('a')
    const onChanged = vi.fn()
    const page = await mount(
      () => <OptionsApi label={label.value} id="x" onChanged={onChanged} />,
      () => provideKairo(Counter),
    )
    label.value = 'b'
    await page.click()
    expect([page.text(), onChanged.mock.calls]).toEqual(['a B x 10', [[1]]])
  })

  test('setupKairo may return a class instance, a render function or nothing', async () => {
    class Service {
      #state = mutable(1)
      count = this.#state[0]
      get double() {
        return this.count.value * 2
      }
      bump() {
        this.#state[1](2)
      }
    }
    const Instance = {
      setup: setupKairo(() => new Service()),
      render: (self) => (
        <button onClick={self.bump}>
          {self.count}
          {self.double}
        </button>
      ),
    }
    const Render = { setup: setupKairo(() => () => 'r') }
    const Nothing = { setup: setupKairo(() => {}), render: () => 'n' }
    const page = await mount(() => (
      <p>
        <Instance />
        <Render />
        <Nothing />
      </p>
    ))
    await page.click()
    expect(page.text()).toBe('24rn')
  })

  test('defineModel reaches kairo through toBehavior', async () => {
    const title = ref('a')
    const page = await mount(() => <Models v-model={[title.value, 'title', ['trim']]} />)
    await page.type('input', ' b ')
    expect([title.value, page.text()]).toEqual(['b', 'B trim'])
  })

  test('named, scoped and dynamic slots, and kebab-case props, reach withKairo', async () => {
    const [count, setCount] = mutable(1)
    const slotName = ref('head')
    const Layout = withKairo(
      (_props, _useProp, { slots }) =>
        function (props) {
          return (
            <p>
              {props.userName}|{this.$slots.head?.()}|{slots.row({ n: count.value })}|
              {props.children}|{slots.foot?.()}
            </p>
          )
        },
    )
    const page = await mount(() => (
      <Slots layout={Layout} slotName={slotName.value} count={count} />
    ))
    expect(page.text()).toBe('Ada|dynamic|row 1| body 1|')
    slotName.value = 'foot'
    setCount(2)
    await settle()
    expect(page.text()).toBe('Ada||row 2| body 2|dynamic')
  })

  test('For and Show work in templates', async () => {
    const [items, setItems] = mutable(null)
    const page = await mount(() => <ControlFlow items={items} />)
    const texts = [page.text()]
    for (const next of [[], ['a', 'b']]) texts.push(await settle(setItems(next)).then(page.text))
    expect(texts).toEqual(['none', 'empty', 'ab'])
  })
})

describe("declared props and emits follow Vue's rules", () => {
  test('defaults, Boolean casting, validation and falling through', async () => {
    const props = {
      size: { default: 2 },
      flag: Boolean,
      off: Boolean,
      kind: { validator: (kind) => kind === 'good' },
    }
    const Box = withKairo(
      ({ size }) =>
        (live) => <p>{`${size} ${live.flag} ${live.off} ${live.id}`}</p>,
      { props, name: 'Box' },
    )
    const page = await mount(() => <Box flag="" kind="bad" id="x" />)
    expect(page.html()).toBe('<p id="x">2 true false undefined</p>')
    expect(logged.splice(0)).toEqual(warning(/custom validator.*<Box/s))
  })

  test('props may be declared afterwards; $attrs holds the rest; a fragment can place them', async () => {
    const Pair = withKairo(
      () =>
        function (props) {
          return (
            <>
              <b {...this.$attrs} />
              <i>{props.label}</i>
            </>
          )
        },
    )
    Pair.props = ['label']
    Pair.inheritAttrs = false
    expect((await mount(() => <Pair label="l" id="x" />)).html()).toBe('<b id="x"></b><i>l</i>')
  })

  test('emits are declared and validated', async () => {
    const onClick = vi.fn()
    const Button = withKairo(
      (_props, _useProp, { emit }) =>
        () => <button onClick={() => emit('click', -1)} />,
      { props: [], emits: { click: (n) => n > 0 } },
    )
    await (await mount(() => <Button onClick={onClick} />)).click()
    expect([onClick.mock.calls, logged.splice(0)]).toEqual([
      [[-1]],
      warning(/event validation failed/),
    ])
  })

  test('several v-models, with modifiers', async () => {
    const [text, amount] = [ref(''), ref(0)]
    const Fields = withKairo(
      (_props, _useProp, { emit }) =>
        (props) => (
          <button onClick={() => (emit('update:modelValue', ' a '), emit('update:amount', '7'))}>
            {props.modelValue}
            {props.amount}
          </button>
        ),
      {
        props: ['modelValue', 'modelModifiers', 'amount', 'amountModifiers'],
        emits: ['update:modelValue', 'update:amount'],
      },
    )
    const page = await mount(() => (
      <Fields
        v-models={[
          [text.value, ['trim']],
          [amount.value, 'amount', ['number']],
        ]}
      />
    ))
    await page.click()
    expect([text.value, amount.value, page.text()]).toEqual(['a', 7, 'a7'])
  })
})

test('kairo components register globally, locally and asynchronously', async () => {
  const named = (text) => withKairo(() => () => <i>{text}</i>)
  const Async = defineAsyncComponent(async () => named('async'))
  const App = {
    components: { LocalOne: named('local') },
    render: () => [h(resolveComponent('global-one')), h(resolveComponent('local-one')), h(Async)],
  }
  const wrapper = mountComponent(App, {
    global: { plugins: [kairoApp((app) => app.component('GlobalOne', named('global')))] },
  })
  await nextTask()
  expect(wrapper.findAll('i').map((node) => node.text())).toEqual(['global', 'local', 'async'])
  wrapper.unmount()
})

test('a functional child tracks Behaviors and can inject', async () => {
  const Label = () => <b>{useInject(Counter).count}</b>
  const Parent = withKairo(() => {
    const { increment } = provideKairo(Counter)
    return () => (
      <button onClick={increment}>
        <Label />
      </button>
    )
  })
  const page = await mount(() => <Parent />)
  await page.click()
  expect(page.text()).toBe('1')
})

test('template refs, expose and directives work', async () => {
  const child = ref()
  const mounted = vi.fn()
  const Field = withKairo((_props, _useProp, { expose }) => {
    expose({ input: useTemplateRef('input') })
    return () => withDirectives(h('input', { ref: 'input' }), [[{ mounted }, 'inner']])
  })
  const page = await mount(() => withDirectives(h(Field, { ref: child }), [[{ mounted }, 'outer']]))
  expect(child.value.input).toBe(page.find('input'))
  expect(mounted.mock.calls.map(([, { value }]) => value)).toEqual(['inner', 'outer'])
})

test("Vue's provide, inject, hooks and composables work inside a kairo setup", async () => {
  const log = []
  const Child = withKairo(() => {
    const { count, increment } = useKairo(() => provideKairo(Counter))
    const word = inject('word')
    watchEffect(() => log.push(`saw ${count.value}`))
    onMounted(() => log.push('mounted'))
    onUpdated(() => log.push('updated'))
    onUnmounted(() => log.push('unmounted'))
    logEffect(log, 'effect')
    const sameCount = injectKairo(Counter).count
    return () => (
      <button onClick={increment}>
        {word}
        {sameCount.value}
      </button>
    )
  })
  const Parent = withKairo(() => (provide('word', 'hi'), () => <Child />))
  const page = await mount(() => <Parent />)
  await page.click()
  expect(page.text()).toBe('hi1')
  page.unmount()
  expect(log).toEqual(['saw 0', 'mounted', '+effect', 'saw 1', 'updated', '-effect', 'unmounted'])
})
