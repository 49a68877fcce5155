import { type Children, hasSources } from '#runtime'
import { createMemo, getOwner } from 'solid-js'

/** Runs `render` again whenever something it read changes. If it read nothing, the result is plain. */
export function view<Props>(render: (props: Props) => Children, props?: Props): Children {
  let result: Children
  let isFixed = false
  const memo = createMemo(() => {
    result = render(props!)
    isFixed = !hasSources(getOwner()!)
    return result
  })
  return isFixed ? result : (memo as unknown as Children)
}
