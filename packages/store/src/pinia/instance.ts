// A Pinia store keeps its state in Vue, so that refs, composables and timing mean what they do in
// Pinia. To the root it is a store like any other. Plugins that look inside are shown a mirror.

import { fail, isOwnBehavior, type KairoScope } from '@kairo/adapter-core'
import { __current_collecting } from 'kairo'
import {
  type EffectScope,
  effectScope,
  getCurrentScope,
  markRaw,
  onScopeDispose,
  reactive,
  toRef,
} from 'vue'
import { snapshot } from '../reactive/copy.ts'
import { type Data, safeKeys } from '../reactive/data.ts'
import type { trackerOf } from '../reactive/reactive.ts'
import { BaseInstance, type Definition, INSTANCE } from '../store/base-instance.ts'
import type { Tracking } from '../store/instance.ts'
import type { PluginContext } from '../types.ts'
import { Actions } from './actions.ts'
import { behaviorToRef, buildMembers } from './build.ts'
import { shouldHydrate } from './hydration.ts'
import { Mirror } from './mirror.ts'
import { Mutations } from './mutations.ts'
import { toPinia } from './root.ts'
import type { Pinia, PiniaPluginContext } from './types/root.ts'

export class PiniaInstance extends BaseInstance {
  readonly exposed: Data
  readonly pinia: Pinia
  /** The store's refs and functions. Users hold its reactive proxy. */
  readonly members: Data
  readonly mutations: Mutations
  readonly calls: Actions
  /** Owns the store's watchers. */
  declare effects: EffectScope
  /** Made when a plugin first looks inside. */
  mirror: Mirror | undefined
  /** Gives the definition's state, if other state has taken its place. */
  defaults: (() => Data) | undefined
  /** The names of the members that come from the definition. */
  readonly defined: string[] = []
  built = false
  /** Whether a build sets `defaults` even if nothing takes their place. Hot reload compares them. */
  keepsDefaults = false

  constructor(definition: Definition, owner: KairoScope) {
    super(definition, owner)
    const { id } = definition
    if (!owner.asRoot() && owner.getParent())
      fail(
        `Store "${id}" is a Pinia store, of which a root has one. For provideStore(), define it with @kairo/store.`,
      )
    const pinia = (this.pinia = toPinia(owner.getRoot()!))
    const mutations = (this.mutations = new Mutations(this))
    const calls = (this.calls = new Actions(this))

    this.members = {
      _p: pinia,
      $id: id,
      $onAction: calls.listen,
      $patch: mutations.patch,
      $reset: mutations.reset,
      $subscribe: mutations.subscribe,
      $dispose: () => this.scope.end(),
    }
    Object.defineProperty(this.members, '$state', { get: mutations.state, set: mutations.assign })
    Object.defineProperty(this.members, INSTANCE, { get: () => markRaw(this) })
    pinia._s.set(id, (this.exposed = reactive(this.members)) as never)
    // Stopping `pinia._e` stops every store's watchers.
    const link = pinia._e.run(effectScope)
    link?.run(() => onScopeDispose(() => this.scope.isDisposed() || this.effects.stop()))
    this.scope.onDispose(() => {
      link?.stop()
      pinia._s.delete(id)
      mutations.clear()
      calls.clear()
      this.mirror?.stop()
    })
  }

  override receive(state: Data): void {
    const entries = safeKeys(state).map((key) => [key, state[key]])
    if (entries.length) this.pinia.state.value[this.definition.id] = Object.fromEntries(entries)
  }

  override build(scope: KairoScope): void {
    this.effects ??= (scope === this.scope ? getCurrentScope() : this.scope.call(getCurrentScope))!
    const app = this.pinia._a
    // A setup injects from the app that installed the pinia last, which may not be the root's first.
    if (app) app.runWithContext(() => scope.run(() => buildMembers(this, scope)))
    else buildMembers(this, scope)
  }

  override hasOwnPlugins(): boolean {
    return this.pinia._p.length > 0
  }

  /** Runs the plugins of `pinia.use`. */
  applyPlugins(): void {
    const { pinia, exposed: store } = this
    if (!this.hasOwnPlugins()) return
    // Plugins add the names of their properties here, for Vue Devtools.
    this.members._customProperties = new Set()
    const options = super.pluginOptions()
    for (const plugin of pinia._p) {
      const context = { store, app: pinia._a, pinia, options }
      // With `root`, kairo's plugins can be passed to `pinia.use` too.
      Object.defineProperty(context, 'root', { value: pinia })
      const added = this.effects.run(() => plugin(context as PiniaPluginContext))
      for (const [key, member] of Object.entries(added ?? {})) this.extend(key, member)
    }
  }

  override extend(key: string, member: unknown): void {
    if (isOwnBehavior(member)) {
      const ref = behaviorToRef(member)
      this.properties.set(key, 'getter')
      // It may derive from the mirror, which cannot be written while kairo is deriving a value.
      this.exposed[key] = toRef(() => (__current_collecting() || this.sync(), ref.value))
    } else this.exposed[key] = member
  }

  override pluginOptions(): PluginContext['options'] {
    const options = super.pluginOptions()
    // pinia-plugin-persistedstate has taken the option for its own.
    if ('$persist' in this.members) delete options.persist
    return options
  }

  override serializable(): Data {
    return this.ownState((key) => shouldHydrate(this.members[key]))
  }

  override startMirror(this: PiniaInstance & Tracking, track: typeof trackerOf): void {
    if (this.scope.isDisposed()) return
    const defaults = this.defaults?.() ?? snapshot(this.ownState())
    this.initialState = () => snapshot(defaults)
    this.mirror = new Mirror(this, track)
    this.mirror.sync()
  }

  override sync(): void {
    this.mirror?.sync()
  }

  /** The state, less the other stores that a setup has returned. */
  private ownState(includes?: (key: string) => boolean): Data {
    return Object.fromEntries(
      Object.entries(this.mutations.state() ?? {}).filter(
        ([key, value]) => !isStore(value) && (includes?.(key) ?? true),
      ),
    )
  }
}

export const isStore = (value: unknown): boolean =>
  typeof value === 'object' && !!value && INSTANCE in value
