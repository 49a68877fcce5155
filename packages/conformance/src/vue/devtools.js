// Stands in for `@vue/devtools-api`, whose other end is a browser extension.

import { vi } from 'vitest'

export const setupDevtoolsPlugin = vi.fn()
