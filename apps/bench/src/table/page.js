// Runs in the browser. A case has the actions that prepare it, and those that are timed.

const create = ['create', 1000]
const five = (step) => [1, 2, 3, 4, 5].map(step)

const cases = {
  'create 1,000': [[], [create]],
  'create 10,000': [[], [['create', 10_000]]],
  replace: [[create], [create]],
  'update every tenth': [[create], five(() => ['update'])],
  select: [[create], five((n) => ['select', n])],
  swap: [[create], five((n) => ['swap', n, 998])],
  remove: [[create], five((n) => ['remove', n])],
  append: [[create], [['append', 1000]]],
  clear: [[create], [['clear']]],
}

export const container = document.querySelector('#app')

function fingerprint() {
  let hash = 0
  const rows = container.querySelectorAll('tr')
  for (const { className, textContent } of rows) {
    for (const character of className + textContent)
      hash = (hash * 31 + character.charCodeAt(0)) | 0
  }
  return [rows.length, hash]
}

/** Hands the app to the suite. `flush` lets its framework finish an update. */
export function expose(actions, flush = () => {}) {
  async function perform(steps) {
    let ms = 0
    for (const [action, ...args] of steps) {
      const start = performance.now()
      actions[action](...args)
      await flush()
      // Work put off to a microtask counts too.
      await Promise.resolve()
      void document.body.offsetHeight
      ms += performance.now() - start
    }
    return ms
  }

  async function sample(name) {
    const [preparation, steps] = cases[name]
    await perform(preparation)
    // Not a full collection, which drops compiled code and leaves sweeping for the timed steps.
    window.gc({ type: 'minor' })
    const result = { ms: await perform(steps), output: fingerprint() }
    await perform([['clear']])
    return result
  }

  window.bench = { cases: Object.keys(cases), sample, perform }
}
