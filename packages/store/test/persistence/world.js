// A browser with several tabs and one storage, in simulated time. Nothing here is truly async,
// so a seed gives one schedule, and seconds of it take a millisecond or two.

export function createRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const next = () => {
    state = (state + 0x6d2b79f5) | 0
    let bits = Math.imul(state ^ (state >>> 15), state | 1)
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32
  }
  const below = (limit) => Math.floor(next() * limit)
  return { next, below, chance: (odds) => next() < odds, pick: (list) => list[below(list.length)] }
}

/** How each kind of storage behaves. Times are the most, in ms. */
export const STORAGES = {
  'like localStorage': { reliable: true },
  'like IndexedDB': { reliable: true, latency: 30, transactional: true },
  async: { latency: 60, drops: true },
  debounced: { debounce: 300, drops: true },
  'with late, reordered writes': { latency: 20, landing: 400, drops: true },
  'with stale reads': { latency: 20, staleness: 300, drops: true },
}

class Target {
  listeners = []
  addEventListener = (type, listener) => this.listeners.push([type, listener])
  removeEventListener = (_, gone) => (this.listeners = this.listeners.filter(([, l]) => l !== gone))
  emit = (type, event) =>
    this.listeners.forEach(([own, listener]) => own === type && listener(event))
}

export class World {
  now = 0
  /** Until this time, storage fails now and then. */
  faultyUntil = 0
  queue = []
  /** For each key, each text that it has held, with the time. */
  disk = new Map()
  channels = new Set()

  constructor(random, kind) {
    this.random = random
    this.kind = kind
  }

  after(delay, run) {
    const event = { time: this.now + delay, run }
    this.queue.splice(this.queue.findLastIndex(({ time }) => time <= event.time) + 1, 0, event)
    return event
  }

  cancel(event) {
    if (event) event.run = () => {}
  }

  /** Runs until nothing is left to happen. */
  run() {
    for (let count = 0; this.queue.length; count++) {
      if (count > 50_000) throw new Error('the tabs never come to rest')
      const { time, run } = this.queue.shift()
      this.now = time
      run()
    }
  }

  /** Runs `fn` with this world's time, randomness and channels as the globals. */
  install(fn) {
    const { channels, random } = this
    const after = this.after.bind(this)
    const fakes = [
      [globalThis, 'setTimeout', (run, delay = 0) => after(delay, run)],
      [globalThis, 'clearTimeout', this.cancel],
      [globalThis, 'window', undefined],
      [globalThis, 'document', new Target()],
      [Date, 'now', () => 1e12 + this.now],
      [Math, 'random', random.next],
      [
        globalThis,
        'BroadcastChannel',
        class extends Target {
          page = window.page
          constructor() {
            super()
            channels.add(this)
          }
          close = () => channels.delete(this)
          postMessage(data) {
            if (this.page.closed) return
            for (const other of channels)
              if (other !== this) after(random.below(20), () => other.emit('message', { data }))
          }
        },
      ],
    ]
    const originals = fakes.map(([holder, name]) => holder[name])
    for (const [holder, name, fake] of fakes) holder[name] = fake
    try {
      return fn()
    } finally {
      fakes.forEach(([holder, name], index) => (holder[name] = originals[index]))
    }
  }

  read(key, age = 0) {
    return this.disk.get(key)?.findLast(({ time }) => time <= this.now - age)?.text ?? null
  }

  write(key, text) {
    this.disk.set(key, [...(this.disk.get(key) ?? []), { time: this.now, text }])
  }

  /** A page, with its view of the storage. What it began before closing goes on, but it hears no answer. */
  openPage() {
    const { random, kind } = this
    const page = { window: new Target(), closed: false, closing: false, failedWhileClosing: false }
    page.window.page = page
    globalThis.window = page.window
    const faulty = (odds) => this.now < this.faultyUntil && random.chance(odds)

    const call = (work, { outlivesPage, loads } = {}) => {
      const { closing } = page
      const attempt = () => {
        try {
          if (faulty(0.05)) throw new Error('the disk is busy')
          return work()
        } catch (error) {
          page.failedWhileClosing ||= closing
          throw error
        }
      }
      const hear = (result) => ((page.loaded ||= loads?.(result)), result)
      if (!kind.latency) return page.closed ? null : hear(attempt())
      // Transactions run in the order that they were begun.
      const earliest = kind.transactional ? (this.lastTransaction ?? 0) - this.now : 0
      const delay = Math.max(earliest, random.below(kind.latency))
      this.lastTransaction = this.now + delay
      return {
        // oxlint-disable-next-line unicorn/no-thenable
        then: (resolve, reject) =>
          page.closed ||
          this.after(delay, () => {
            if (page.closed && !outlivesPage) return
            let answer
            try {
              const result = attempt()
              answer = () => resolve(hear(result))
            } catch (error) {
              answer = () => reject(error)
            }
            this.after(random.below(kind.latency), () => page.closed || answer())
          }),
      }
    }

    const debounced = new Map()
    const put = (key, text) => {
      if (!page.closing) page.lastWriteAt = this.now
      if (this.now < this.faultyUntil && text.length > this.capacity)
        throw Object.assign(new Error('storage is full'), { name: 'QuotaExceededError' })
      if (kind.drops && faulty(0.15)) return
      if (kind.debounce) {
        this.cancel(debounced.get(key))
        debounced.set(
          key,
          this.after(kind.debounce, () => page.closed || this.write(key, text)),
        )
      } else if (kind.landing) this.after(random.below(kind.landing), () => this.write(key, text))
      else this.write(key, text)
    }

    page.storage = {
      getItem: (key) =>
        call(() => this.read(key, random.below(kind.staleness ?? 0)), {
          loads: () => !kind.transactional,
        }),
      setItem: (key, text) => call(() => put(key, text), { outlivesPage: true }),
      removeItem: (key) => call(() => this.write(key, null)),
      ...(kind.transactional && {
        reliable: true,
        compareAndSet: (key, expected, text) =>
          call(() => this.read(key) === expected && put(key, text)),
        journalKeys: () =>
          call(
            () =>
              [...this.disk.keys()].filter((key) => key.includes(':unsaved:') && this.read(key)),
            { loads: (keys) => !keys.length },
          ),
      }),
    }
    page.close = () => {
      page.closing = true
      page.window.emit('pagehide', {})
      page.closed = true
    }
    return page
  }
}
