// How state travels in a page. A script before the first island has the state so far. An island
// has what had changed when it was rendered, and a script at the end has what changed in all.

export const STATE_SCRIPT = 'data-kairo-state'
export const ISLAND_CHANGES = 'data-kairo-changes'
/** In place of the last, on an island of a partial or of a server island, which has no such script. */
export const FRAGMENT_STATE = 'data-kairo-fragment'
/** On the scripts of a page that was rendered without the visitor's cookies. */
export const PRERENDERED = 'data-kairo-prerendered'
