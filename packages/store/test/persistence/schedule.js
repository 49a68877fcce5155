// One random schedule: tabs of two releases edit one store, and reload, while storage misbehaves.

import { isDeepStrictEqual } from 'node:util'
import { createKairo } from '@kairo/adapter-core'
import { configureStores, defineStore, snapshot } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { createRandom, STORAGES, World } from './world.js'

/** Version 1 renames the list. */
const LISTS = ['todos', 'tasks']
const migrate = ({ todos, ...rest }) => ({ ...rest, tasks: todos })

/** How long a tab takes to be sure of a write, with the slowest storage here. */
const CHECKING_MS = 1300

/** Each edit writes a value of its own, so that its fate can be told from the final state. */
const EDITS = {
  push(list, _, id) {
    list.push({ id, note: '' })
    return { holds: (items) => items.some((item) => item.id === id), adds: true }
  },
  addKey(_, state, id) {
    state.byName[id] = true
    return { holds: (_, { byName }) => id in byName, adds: true }
  },
  setTitle(_, state, id) {
    const replaces = state.title
    state.title = id
    return { holds: (_, { title }) => title === id, replaces: [replaces], overwrites: true }
  },
  editItem(list, _, id, random) {
    const item = random.pick(list)
    if (!item) return
    const { note } = item
    item.note = id
    return { holds: (items) => items.some((other) => other.note === id), replaces: [note] }
  },
  removeItem(list, _, __, random) {
    if (!list.length) return
    const [{ id, note }] = list.splice(random.below(list.length), 1)
    return { holds: (items) => items.every((item) => item.id !== id), replaces: [id, note] }
  },
  removeKey(_, state, __, random) {
    const key = random.pick(Object.keys(state.byName))
    if (!key) return
    delete state.byName[key]
    return { holds: (_, { byName }) => !(key in byName), replaces: [key] }
  },
}

/** Returns what went wrong, and what became of each edit. */
export function runSchedule(seed) {
  const random = createRandom(seed)
  const [storage, kind] = random.pick(Object.entries(STORAGES))
  const world = new World(random, kind)
  const names = random.chance(0.4) ? ['push', 'addKey'] : Object.keys(EDITS)
  const duration = random.pick([100, 1000, 4000])
  const releaseAt = random.chance(0.4) ? random.below(duration) : Infinity
  world.faultyUntil = random.chance(0.5) ? duration : 0
  world.capacity = random.chance(0.3) ? 150 + random.below(400) : Infinity

  const faults = []
  const edits = []
  const replaced = new Set()
  const conflicts = []

  function openTab() {
    const version = world.now >= releaseAt ? 1 : 0
    const page = world.openPage()
    const tab = { page, version, reports: [] }
    const onError = ({ message }) => {
      if (page.closed) return
      if (message.includes('cannot merge')) conflicts.push(world.now)
      else tab.reports.push({ time: world.now, stopped: message.includes('stopped saving') })
      if (message.includes('cannot use') && !message.includes('stopped saving'))
        faults.push(message)
    }
    tab.root = createKairo(() => configureStores({ plugins: [persistence({ onError })] }))
    tab.store = defineStore('plan', {
      state: () => ({ title: '', [LISTS[version]]: [], byName: {} }),
      persist: { storage: page.storage, version, migrate },
    })(tab.root)

    let shown = []
    const look = () => {
      const state = snapshot(tab.store.$state)
      const ids = [...state[LISTS[version]].map(({ id }) => id), ...Object.keys(state.byName)]
      const gone = shown.filter((id) => !ids.includes(id) && !replaced.has(id))
      if (gone.length && !page.closed) faults.push(`${gone} was taken back from a tab's memory`)
      shown = ids
    }
    look()
    tab.store.$subscribe(look)
    return tab
  }

  function edit(tab, id) {
    const name = random.pick(names)
    tab.store.$patch((state) => {
      const made = EDITS[name](state[LISTS[tab.version]], state, id, random)
      if (!made) return
      edits.push({ ...made, id, name, tab, time: world.now, beforeLoad: !tab.page.loaded })
      for (const old of made.replaces ?? []) replaced.add(old)
    })
  }

  function close(tab) {
    tab.page.close()
    tab.closedAt = world.now
    tab.root.dispose()
  }

  const stateOf = (tab) => snapshot(tab.store.$state)
  let final
  world.install(() => {
    const tabs = Array.from({ length: 2 + random.below(3) }, openTab)
    const reload = (index) => {
      close(tabs[index])
      tabs[index] = openTab()
    }
    for (let count = 3 + random.below(15); count--;)
      world.after(random.below(duration), () => edit(random.pick(tabs), `e${count}`))
    for (let count = random.below(4); count--;)
      world.after(random.below(duration), () => reload(random.below(tabs.length)))
    world.run()

    // In the end everyone takes the new release, and one more tab shows what storage holds.
    world.after(duration, () => {})
    world.run()
    for (const [index, { version }] of tabs.entries())
      if (!version && releaseAt < Infinity) reload(index)
    world.run()
    tabs.push(openTab())
    world.run()
    final = stateOf(tabs.at(-1))
    if (!tabs.every((tab) => isDeepStrictEqual(stateOf(tab), final)))
      faults.push('the tabs disagree')
    for (const { root } of tabs) root.dispose()
  })

  const items = final.tasks ?? final.todos
  if (new Set(items.map(({ id }) => id)).size < items.length && !conflicts.length)
    faults.push('an item is there twice')
  if ([...world.disk.keys()].filter((key) => key.includes(':backup:')).length > 5)
    faults.push('there are too many backups')

  function fateOf({ id, holds, adds, overwrites, tab, time }) {
    if (holds(items, final)) return 'kept'
    if (replaced.has(id)) return 'replaced by a later edit'
    if (
      overwrites &&
      edits.some((other) => other.overwrites && other.beforeLoad && other.id !== id)
    )
      return 'replaced by a later edit'
    // No conflict excuses the loss of an addition, and no report excuses a tab that stayed open.
    if (!adds && conflicts.some((at) => at >= time)) return 'reported as a conflict'
    if (!tab.page.closed) return
    if (tab.reports.some((report) => report.stopped || report.time >= time))
      return 'reported as unsaved'
    // A report takes a page that is still there. Only a storage that cannot be trusted needs time.
    const lastUse = Math.max(time, tab.page.lastWriteAt ?? 0)
    if (tab.page.failedWhileClosing || (!kind.reliable && tab.closedAt - lastUse < CHECKING_MS))
      return 'page closed before storage could answer'
  }
  const fates = edits.map((made) => {
    const fate = fateOf(made)
    if (!fate) faults.push(`${made.name} ${made.id} was lost without a report`)
    return fate
  })
  return { storage, faults, fates }
}
