import { getObserver, memo } from '#solid'

/** The value of `read`, which wakes the caller only when it is another. */
export const stable = <T>(read: () => T): T => (getObserver() ? memo(read)() : read())
