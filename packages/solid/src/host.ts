import {
  afterUpdate,
  batch,
  createOwner,
  createSignal,
  follow,
  isHydrating,
  isPending,
  isReading,
  isServer,
  onOwnerCleanup,
  proxies,
  raise,
  record,
  type Root,
  run,
  untrack,
  watch,
} from '#runtime'
import { type AdapterHost, createAdapter, type KairoScope } from '@kairo/adapter-core'
import { createContext, getOwner, type Owner, useContext } from 'solid-js'

export const ScopeContext = createContext<KairoScope | null>(null)

const host: AdapterHost<Root, Owner> = {
  isReading,
  createSignal,
  batch,
  untrack,
  record,
  watch,
  isPending,
  proxies,
  follow,

  createOwner,
  run,
  owner: getOwner,
  onCleanup: onOwnerCleanup,
  scope: () => (getOwner() && useContext(ScopeContext)) ?? undefined,

  afterUpdate: isServer ? (fn) => fn() : afterUpdate,
  reportError: raise,
  isHydrating,
}

export const adapter = createAdapter(host)
