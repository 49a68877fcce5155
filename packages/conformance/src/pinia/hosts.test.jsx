import { For, withKairo } from '#adapter'
import { storeToBehaviors } from '@kairo/store'
import * as library from '@kairo/store/pinia'
import { undoRedo } from '@kairo/store/undo'
import { computed, mutable } from 'kairo'
import { describe, expect, test } from 'vitest'
import { logEffect, mount, settle, survivors } from '../support/index.js'
import { carts } from './carts.js'
import { installed } from './support.js'

describe.each(Object.entries(carts))('a Pinia store in the %s style', (_, define) => {
  const useCart = define(library, { undo: true })

  test('is followed by components, at any depth', async () => {
    const pinia = installed(library, undoRedo())
    const Cart = withKairo(() => {
      const cart = useCart()
      const { owner } = cart
      const remove = (item) => (cart.items = cart.items.filter((other) => other !== item))
      return () => (
        <div>
          <p>{[owner.name, owner.tags.size, cart.total, cart.$canUndo].join()}</p>
          <For each={cart.items}>
            {(item) => <button onClick={() => remove(item)}>{item.price}</button>}
          </For>
        </div>
      )
    })
    const page = await mount(() => <Cart />, pinia)
    const shown = () => page.all('p, button').map((element) => element.textContent)
    expect(shown()).toEqual(['Ada,0,0,false'])

    const cart = useCart(pinia)
    cart.add(1)
    cart.add(2)
    await settle()
    cart.items[1].price = 20
    cart.owner.name = 'Bo'
    cart.owner.tags.add('a')
    await settle()
    expect(shown()).toEqual(['Bo,1,25,true', '1', '20'])
    await page.click()
    expect(shown()).toEqual(['Bo,1,24,true', '20'])
    cart.$undo()
    await settle()
    expect(shown()).toEqual(['Bo,1,25,true', '1', '20'])
  })

  test('redraws a view once for an action, and never for what it did not read', async () => {
    const pinia = installed(library)
    const cart = useCart(pinia)
    const drawn = []
    const draw = (text) => (drawn.push(text), text)
    const View = withKairo(() => {
      void cart.owner.name
      return () => <p>{draw(`${cart.items.length} ${cart.count} ${cart.double > 100}`)}</p>
    })
    await mount(() => <View />, pinia)
    cart.add(1)
    await settle()
    cart.owner.name = 'Bo'
    cart.items[0].price++
    await settle()
    expect(drawn).toEqual(['0 0 false', '1 1 false'])
  })

  test('is followed by a kairo computed, also where its first run did not read it', () => {
    const cart = useCart(installed(library))
    const [shown, show] = mutable(false)
    const label = computed(() => (shown.value ? `${cart.items[0]?.price} of ${cart.total}` : ''))
    const seen = []
    const stops = [label, storeToBehaviors(cart).count].map((behavior) =>
      behavior.watch((value) => void seen.push(value)),
    )
    show(true)
    cart.items.push({ price: 1 })
    expect(seen.splice(0)).toEqual(['undefined of 0', '1 of 1'])
    cart.add(2)
    expect(seen.toSorted()).toEqual([1, '1 of 5'])
    for (const stop of stops) stop()
  })

  test('lets go of a component that has gone, and of its listeners', async () => {
    const pinia = installed(library)
    const calls = []
    const refs = []
    const View = withKairo(() => {
      const [cart, held] = [useCart(), { label: 'total' }]
      refs.push(new WeakRef(held))
      cart.$subscribe(() => calls.push(held))
      cart.$onAction(() => calls.push(held))
      return () => <p>{held.label + cart.total}</p>
    })
    for (let round = 0; round < 5; round++) (await mount(() => <View />, pinia)).unmount()
    await settle()
    useCart(pinia).add(1)
    await settle()
    expect(calls).toEqual([])
    // A framework may keep hold of the last thing that it drew.
    expect(await survivors(refs, 1)).toBeLessThan(2)
  })
})

test('with the entry loaded, children are built once, and one that a store hides is dropped', async () => {
  const pinia = installed(library)
  const cart = carts.option(library)(pinia)
  cart.add(1)
  const log = []
  const Price = withKairo(() => (logEffect(log, 'price'), () => <i>{cart.items[0].price}</i>))
  const Box = withKairo(
    (props) => () =>
      cart.items.length ? (
        <p title={cart.owner.name}>
          {cart.count}
          {props.children}
        </p>
      ) : (
        'empty'
      ),
  )
  const page = await mount(
    () => (
      <Box>
        <Price />
      </Box>
    ),
    pinia,
  )
  const node = page.find('i')
  cart.add(2)
  await settle()
  expect([page.text(), page.find('i') === node]).toEqual(['21', true])
  cart.items = []
  await settle()
  expect([page.text(), log]).toEqual(['empty', ['+price', '-price']])
})

test('with the entry loaded, a computed that a view has read is collected', async () => {
  const refs = []
  const [source] = mutable(1)
  const View = withKairo(() => {
    const double = computed(() => source.value * 2)
    refs.push(new WeakRef(double))
    return () => <p>{double.value}</p>
  })
  for (let round = 0; round < 5; round++) (await mount(() => <View />)).unmount()
  expect(await survivors(refs, 1)).toBeLessThan(2)
})
