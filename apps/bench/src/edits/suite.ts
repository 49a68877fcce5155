import { ours } from '../harness/bundle.js'
import { startInNode } from '../harness/in-node.js'
import { race } from '../harness/race.js'
import { median, printTable, spread } from '../harness/report.js'

type Samples = Record<string, Record<string, { ms: number }[]>>

export default async function (words: string[]): Promise<void> {
  const contenders = ours('src/edits/cases.ts')
  const samples = (await race({
    contenders,
    start: startInNode,
    words,
    warmUps: 4,
    rounds: 15,
  })) as Samples
  const names = Object.keys(Object.values(samples)[0]!)
  const rows = Object.keys(samples)
    .filter((test) => samples[`${test}00`])
    .map((test) => [
      test.replace(/ \d+$/, ''),
      ...names.flatMap((name) => {
        const [small, large] = [test, `${test}00`].map((size) =>
          samples[size]![name]!.map(({ ms }) => ms),
        )
        return [
          `${median(small).toFixed(2)} ms ${spread(small)}`,
          `${(median(large) / median(small)).toFixed(2)}× ${spread(large)}`,
        ]
      }),
    ])
  printTable('5,000 small edits, each a patch, by the number of rows', [
    ['', ...names.flatMap((name) => [`${name}, 1,000`, '100,000'])],
    ...rows,
  ])
}
