import type { ExternalSource } from '@kairo/adapter-core'

/** Vue's state, once Solid follows it. Each computation then begins with one source of its own. */
export let external: ExternalSource | undefined = undefined

export const setExternal = (source: ExternalSource): ExternalSource => (external = source)

/** The next computation is a recording, which must leave other libraries' reads to their own. */
export const skipExternalSource = (): void => external?.skipNext()
