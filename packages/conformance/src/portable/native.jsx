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

/** Passes JSX of its own, which Solid's compiler puts in getters. */
export const NativeParent = plain((props) => {
  const [Target, Probe] = [props.target, props.probe]
  return () => (
    <Target
      open={props.open}
      hint={
        <>
          a<Probe name="hint" />
        </>
      }
      footer={<Probe name="footer" />}
    />
  )
})
