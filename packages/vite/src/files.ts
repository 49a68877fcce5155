export const SCRIPT = /\.[cm]?[jt]sx?(\?|$)/

export const withoutQuery = (id: string): string => id.replace(/\?.*$/s, '')

/** The names of the plugins that compile JSX. Both versions of Solid use the same one. */
export const VUE_PLUGIN = 'vite:vue-jsx'
export const SOLID_PLUGIN = 'solid'
