import { type Children, hasSources } from '#runtime'
import { createMemo, getOwner } from 'solid-js'

/** Runs `render` again whenever something it read changes. If it read nothing, the result is plain. */
export function view(render: () => Children): Children {
  let fixed: [Children] | undefined
  const memo = createMemo(() => {
    const result = render()
    if (!hasSources(getOwner()!)) fixed = [result]
    return result
  })
  return fixed ? fixed[0] : (memo as unknown as Children)
}
