import type { ProxySupport } from '@kairo/adapter-core'
import { $PROXY, $TRACK, markRaw } from 'solid-js'

export const proxies: ProxySupport = {
  isProxyKey: (key) => key === $PROXY,
  isProxy: (object) => object[$PROXY] === object,
  trackKey: $TRACK,
  markRaw,
}
