// Usage: npm run bench -- [suite] [word…]. The words pick cases or contenders by name.

import { existsSync } from 'node:fs'
import { cpus } from 'node:os'

const SUITES = ['table', 'components', 'engine', 'store', 'growth', 'edits', 'size']
const [only, ...words] = process.argv.slice(2).filter((word) => word !== '--')

if (only && !SUITES.includes(only)) {
  console.error(`There is no suite "${only}". Choose from: ${SUITES.join(', ')}.`)
  process.exit(1)
}

process.env.NODE_ENV = 'production'
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`)
console.log('Medians, ± half the interquartile range. Ratios are to the first column.')
for (const suite of only ? [only] : SUITES) {
  const extension = existsSync(`${import.meta.dirname}/${suite}/suite.ts`) ? 'ts' : 'js'
  await (await import(`./${suite}/suite.${extension}`)).default(words)
}
