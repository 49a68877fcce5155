import type { ProxySupport } from '@kairo/adapter-core'
import { $PROXY, $TRACK } from 'solid-js'

export const proxies: ProxySupport = {
  // The second is `$RAW`, known by name so that no app has to load solid-js/store for it.
  isProxyKey: (key) => key === $PROXY || key.description === 'store-raw',
  isProxy: (object) => object[$PROXY] === object,
  trackKey: $TRACK,
}
