/** Visits every item even if a visit throws, then throws what was thrown. */
export function callEach<T>(items: Iterable<T>, visit: (item: T) => unknown): void {
  const errors = []
  for (const item of [...items]) {
    try {
      visit(item)
    } catch (error) {
      errors.push(error)
    }
  }
  if (errors.length) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
}
