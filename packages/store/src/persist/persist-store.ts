import type { Instance } from '../store/instance.ts'
import type { Mutation } from '../types.ts'
import { Backups } from './backups.ts'
import { Format } from './format.ts'
import { Handover } from './handover.ts'
import { duringHydration } from './hydration.ts'
import { Journal } from './journal.ts'
import { LiveState } from './live-state.ts'
import { Loading } from './loading.ts'
import type { PersistOptions, ReadyStorage } from './options.ts'
import { isWebStorage, joinPage } from './page.ts'
import { Reader } from './reader.ts'
import { Replica } from './replica.ts'
import type { Report } from './report.ts'
import { startsWith } from './select.ts'
import { Synchronizer } from './synchronizer.ts'

/** State of more characters than this is saved at most once in `SAVE_INTERVAL_MS`. */
const LARGE_STATE = 50_000
const SAVE_INTERVAL_MS = 300

/** One key of one storage, and the part of a store that is kept there. */
export interface Persisted {
  loading: Loading
  /** Begins to use storage. Until then, edits wait. */
  start(): void
  /** Saves what is left, and ends. */
  stop(): void
  live: LiveState
  replica: Replica
  format: Format
  backups: Backups
}

export function persistStore(
  instance: Instance,
  storage: ReadyStorage,
  key: string,
  options: PersistOptions,
  report: Report,
): Persisted {
  const format = new Format(options)
  const live = new LiveState(instance, options, format, report)
  const replica = new Replica(live, options, format, report)
  const backups = new Backups(storage, key, format)

  const loading = new Loading()
  let hydrations = 0
  let stopped = false

  const page = joinPage(storage, key, {
    onChange: (unclocked) => synchronizer.pull(unclocked),
    onHide: () => synchronizer.save(),
    onClose: () => synchronizer.saveNow(),
  })
  const reader = new Reader(replica, format, report)
  const synchronizer: Synchronizer = new Synchronizer(replica, reader, {
    storage,
    key,
    reliable: isWebStorage(storage) || !!storage.reliable,
    backups,
    journal: storage.journalKeys && new Journal(storage, key, format, replica),
    handover: new Handover(storage, key),
    report,
    onRead: () => loading.onRead(),
    announce: () => page?.announce(),
  })

  function pullIfChanged(): void {
    if (stopped || !reader.clock) return
    if ((storage.getItem(key) ?? null) !== reader.text) synchronizer.pull(true)
  }
  const unwatch = page && storage.watch?.(pullIfChanged)

  let pause: ReturnType<typeof setTimeout> | undefined
  let waiting = false
  function save(): void {
    if (page?.state() === 'closing') return synchronizer.saveNow()
    // A hidden page may be ended, or have its timers stopped, at any moment.
    waiting = pause !== undefined && !page?.state()
    if (waiting) return
    synchronizer.save()
    if (live.body.length <= LARGE_STATE || pause !== undefined) return
    pause = setTimeout(() => {
      pause = undefined
      if (waiting) save()
    }, SAVE_INTERVAL_MS)
  }

  let { restorations } = instance
  const unsubscribe: () => void = instance.store.$subscribe(
    ({ type, keys }: Mutation) => {
      const isLoad = type !== 'direct' && restorations !== instance.restorations
      restorations = instance.restorations
      if (isLoad) return
      const { pick, omit } = options
      if (keys.some((changed) => (!pick || startsWith(pick, changed)) && !omit?.includes(changed)))
        save()
    },
    { detached: true },
  )

  duringHydration(instance, (end) => {
    if (stopped) return
    if (!hydrations++) {
      synchronizer.record()
      replica.hold()
      loading.setHydrating(true)
    }
    void end.then(() => {
      if (--hydrations || stopped) return
      synchronizer.record()
      replica.release()
      synchronizer.save()
      loading.setHydrating(false)
    })
  })

  function start(): void {
    synchronizer.open(!!page)
    loading.watchRead(() => report('read', 'there is no answer yet'))
  }

  function stop(): void {
    if (stopped) return
    stopped = true
    unsubscribe()
    clearTimeout(pause)
    synchronizer.close()
    page?.leave()
    unwatch?.()
    loading.finish()
  }

  return { loading, start, stop, live, replica, format, backups }
}
