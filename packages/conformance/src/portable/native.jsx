// Not a portable file: the host's compiler alone sees it.

import { plain } from '#driver'

export const Native = plain((props) => {
  const Inner = props.inner
  return () => (
    <div>
      <Inner title={props.title}>
        <i>native</i>
      </Inner>
      {props.items.map((item) => item.content)}
    </div>
  )
})
