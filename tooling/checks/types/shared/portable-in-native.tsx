import { Button } from './portable'

export const accepted = (
  <Button tone="loud" icon={<i />}>
    <b />
  </Button>
)

// @ts-expect-error
export const refused = <Button tone="quiet" />
