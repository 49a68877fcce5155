/** A name that a store lacks may be a later store's, so only a near miss is reported. */
export function warnOfMisspelling(stubbed: string[], actions: string[], id: string): void {
  for (const name of stubbed) {
    if (actions.includes(name)) continue
    const meant = actions.find((action) => !stubbed.includes(action) && isNear(name, action))
    if (meant)
      console.warn(
        `[kairo] stubActions has "${name}", which store "${id}" lacks. Did you mean "${meant}"? That is not stubbed.`,
      )
  }
}

/** Whether the two differ only by case, and by one letter or one swap of letters. */
function isNear(first: string, second: string): boolean {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()]
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const agreeAfter = (inA: number, inB: number) => a.slice(at + inA) === b.slice(at + inB)
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && agreeAfter(2, 2)
  return swapped || agreeAfter(1, 1) || agreeAfter(1, 0) || agreeAfter(0, 1)
}
