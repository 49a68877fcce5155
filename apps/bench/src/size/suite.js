import { measureSize, programs } from '@kairo/checks/size'
import { printTable } from '../harness/report.js'

export default async function () {
  const rows = [['', 'minified and gzipped', 'budget']]
  for (const [name, program] of Object.entries(programs)) {
    rows.push([name, `${await measureSize(program)} B`, `${program.budget} B`])
  }
  printTable('Size', rows)
}
