import fc from 'fast-check'
import { expect, test } from 'vitest'
import { effectScope, nextTick, watch } from 'vue'
import { carts, print, writes } from '../carts.js'
import { installed, libraries } from '../support.js'

const FLUSHES = ['pre', 'sync', 'post']

const steps = [
  ...writes,
  (cart) => cart.total,
  (cart, n, { log }) => void cart.addLater(n).then((total) => log('resolved', total)),
  (cart, n, { log }) =>
    void cart.addLater(Promise.reject(n)).catch((error) => log('rejected', error)),
  (cart, n) => cart.$patch((state) => void (cart.$patch({ count: n }), state.count++)),
  (cart) => cart.$patch({}),
  (cart, n, { log, stops }) =>
    void stops.push(
      cart.$subscribe(({ type, payload }, state) => log('mutation', n, type, payload, state), {
        flush: FLUSHES[n % 3],
        immediate: n > 7,
      }),
    ),
  (cart, n, { log, stops }) =>
    void stops.push(
      watch(
        () => cart.total,
        (total) => log('watcher', n, total),
        { flush: FLUSHES[n % 3] },
      ),
    ),
  (cart, n, { log, stops }) =>
    void stops.push(
      cart.$onAction(({ name, after, onError }) => {
        log('call', n, name)
        after((result) => log('after', n, result))
        onError((error) => log('error', n, error))
      }),
    ),
  (cart, n, { stops }) => void stops.splice(n % 4, 1)[0]?.(),
]

/** Everything that a program observes, in order. After a step it waits for microtasks, or for Vue. */
async function observe(library, style, program) {
  const lines = []
  const context = { log: (...values) => lines.push(print(values)), stops: [] }
  const pinia = installed(library)
  const cart = carts[style](library)(pinia)
  const scope = effectScope()
  for (const [step, n, pause] of program) {
    context.log(
      step,
      scope.run(() => steps[step](cart, n, context)),
      pinia.state.value,
    )
    if (pause === 'flush') await nextTick()
    else for (let turn = 0; turn < pause; turn++) await undefined
  }
  for (let turn = 0; turn < 12; turn++) await nextTick()
  scope.stop()
  return lines
}

const step = fc.tuple(
  fc.oneof(fc.nat(steps.length - 1), fc.integer({ min: steps.length - 9, max: steps.length - 1 })),
  fc.nat(9),
  fc.constantFrom(0, 0, 0, 1, 2, 'flush'),
)

test.each(Object.keys(carts))(
  'random programs on a store in the %s style see what they do in Pinia',
  (style) =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (program) => {
        const [[, pinia], [, ours]] = libraries
        expect(await observe(ours, style, program)).toEqual(await observe(pinia, style, program))
      }),
      { seed: 12, numRuns: Number(process.env.PROGRAMS ?? 150) },
    ),
)
