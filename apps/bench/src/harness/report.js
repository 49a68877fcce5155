function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * share
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1)
}

export const median = (values) => quantile(values, 0.5)

export function spread(values) {
  return `±${Math.round((50 * (quantile(values, 0.75) - quantile(values, 0.25))) / median(values))}%`
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  const [head, ...body] = rows.map(line)
  console.log(
    [`\n### ${title}\n`, head, line(widths.map((width) => '-'.repeat(width))), ...body].join('\n'),
  )
}

/** Prints one field of the samples: the first contender's own figure, and the others as ratios. */
export function printRatios(title, samples, field = 'ms', unit = field) {
  const names = Object.keys(Object.values(samples)[0])
  const products = names.map(() => 1)
  const rows = Object.entries(samples).map(([test, byName]) => {
    const columns = names.map((name) => byName[name].map((sample) => sample[field]))
    const cells = columns.map((values, column) => {
      const ratio = median(values) / median(columns[0])
      products[column] *= ratio
      return `${column ? `${ratio.toFixed(2)}×` : `${median(values).toFixed(2)} ${unit}`} ${spread(values)}`
    })
    return [test, ...cells]
  })
  const means = products.map((product) => `${(product ** (1 / rows.length)).toFixed(2)}×`)
  printTable(title, [
    ['', ...names],
    ...rows,
    ...(rows.length > 1 ? [['geometric mean', ...means]] : []),
  ])
}
