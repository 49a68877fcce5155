import { ours } from '../harness/bundle.js'
import { startInNode } from '../harness/in-node.js'
import { race } from '../harness/race.js'
import { median, printTable, spread } from '../harness/report.js'

export default async function (words) {
  const contenders = ours('src/growth/cases.js')
  const samples = await race({ contenders, start: startInNode, words, warmUps: 4, rounds: 11 })
  const columns = Object.keys(Object.values(samples)[0]).flatMap((name) => [
    [name, 'ms', 'time'],
    [name, 'bytes', 'memory'],
  ])
  const rows = Object.keys(samples)
    .filter((test) => samples[`${test}0`])
    .map((test) => [
      test.replace(/ \d+$/, ''),
      ...columns.map(([name, field]) => {
        const [small, large] = [test, `${test}0`].map((size) =>
          samples[size][name].map((sample) => sample[field]),
        )
        // The small case is run ten times over, so that both are long enough to measure.
        return `${((10 * median(large)) / median(small)).toFixed(1)}× ${spread(large)}`
      }),
    ])
  printTable('Growth, from 1,000 to 10,000', [
    ['', ...columns.map(([name, , label]) => `${name}, ${label}`)],
    ...rows,
  ])
}
