import { expect, test } from 'vitest'
import { runSchedule } from './schedule.js'

const FIRST = Number(process.env.FIRST_SEED ?? 0)
const SCHEDULES = Number(process.env.SCHEDULES ?? 1000)

test(
  `${SCHEDULES} schedules: no edit is lost without a report, and the tabs agree`,
  { timeout: 60_000 + SCHEDULES * 100 },
  async () => {
    const failures = []
    const counts = {}
    for (let seed = FIRST; seed < FIRST + SCHEDULES; seed++) {
      const { storage, faults, fates } = runSchedule(seed)
      if (faults.length) failures.push(`seed ${seed}, storage ${storage}: ${faults[0]}`)
      const row = (counts[storage] ??= {})
      for (const fate of fates) row[fate] = (row[fate] ?? 0) + 1
      // Lets the stores' promises settle, so that they can be collected.
      if (seed % 50 === 0) await new Promise(setImmediate)
    }
    if (process.env.SCHEDULES) console.table(counts)
    expect(failures.slice(0, 20), `${failures.length} failed`).toEqual([])
    // A store that reported everything and kept nothing would pass the check above.
    for (const row of Object.values(counts))
      expect(row.kept / Object.values(row).reduce((sum, count) => sum + count)).toBeGreaterThan(0.5)
  },
)
