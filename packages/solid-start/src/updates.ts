// How state travels in Solid's own hydration data.

/** The stores that have changed since the update before. Only the last has no `next`. */
export interface Update {
  state: string | undefined
  /** Solid's serializer sets `v` when it resolves a promise, so hydration need not wait for it. */
  next?: (Promise<Update> & { v?: Update }) | undefined
}

export const FIRST_UPDATE = 'kairo:state'

/** How many updates the HTML of a Suspense boundary was rendered from. The shell's id is empty. */
export const boundaryKey = (id: string): string => `kairo:boundary:${id}`
