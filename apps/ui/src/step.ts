/** The enabled item after or before `current`, around the ends. With no `current`, the first or last. */
export function step<Item extends { disabled?: boolean }>(
  items: readonly Item[],
  current: Item | undefined,
  direction: 1 | -1,
): Item | undefined {
  const enabled = items.filter((item) => !item.disabled)
  const index = current ? enabled.indexOf(current) : -1
  if (index < 0) return enabled.at(direction > 0 ? 0 : -1)
  return enabled.at((index + direction) % enabled.length)
}
