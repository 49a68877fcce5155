import { mutable } from 'kairo'

/** A view of `state`, which takes each of `states` in turn and shows the text or the tree at that index. */
export function shows(states, expected, create, read = 'text') {
  const [state, set] = mutable(states[0])
  return {
    view: create(state),
    async check(page, expect) {
      const seen = [page[read]()]
      for (const next of states.slice(1)) {
        await page.change(() => set(next))
        seen.push(page[read]())
      }
      expect(seen).toEqual(expected)
    },
  }
}
