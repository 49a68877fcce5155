// Holds on Pinia, and under the alias.

import * as P from 'pinia'
import { expectTypeOf } from 'vitest'
import {
  computed,
  type ComputedRef,
  defineComponent,
  reactive,
  type Ref,
  ref,
  shallowRef,
  type WritableComputedRef,
} from 'vue'

declare module 'pinia' {
  interface DefineStoreOptionsBase<S, Store> {
    debounce?: Partial<Record<keyof P.StoreActions<Store>, number>>
  }
  interface PiniaCustomProperties<Id, S, G, A> {
    $label: Id
  }
  interface PiniaCustomStateProperties<S> {
    failure?: string
  }
}

const useList = P.defineStore('list', {
  state: () => ({ n: ref(0), user: { name: '', age: 0 }, mode: 'a' as 'a' | 'b' }),
  getters: {
    double: (state) => state.n * 2,
    text(): string {
      return `${this.double} ${this.user.name}`
    },
  },
  actions: {
    add(step: number) {
      this.$patch({ n: this.n + step })
      return this.double
    },
    async load(id: string) {
      return [id, this.add(1)] as const
    },
  },
  debounce: { add: 1 },
  persist: { pick: ['user.name'] },
  hydrate: (state, initial) => void (state.n = initial.n),
})

const useForm = P.defineStore(
  'form',
  ({ action }) => {
    const first = ref('')
    return {
      first,
      rows: shallowRef([ref(1)]),
      meta: reactive({ dirty: false }),
      size: computed(() => first.value.length),
      upper: computed({ get: () => first.value, set: (text) => (first.value = text) }),
      clear: action((to: string) => (first.value = to)),
    }
  },
  { debounce: { clear: 1 }, persist: true },
)

const list = useList()
const form = useForm(P.createPinia())
type List = typeof list
type Form = typeof form

expectTypeOf(list.$id).toEqualTypeOf<'list'>()
expectTypeOf(list.$label).toEqualTypeOf<'list'>()
expectTypeOf(list.n).toEqualTypeOf<number>()
expectTypeOf(list.$state.failure).toEqualTypeOf<string | undefined>()
expectTypeOf(list.load).returns.resolves.toEqualTypeOf<readonly [string, number]>()
expectTypeOf(form.rows).toEqualTypeOf<Ref<number>[]>()
expectTypeOf(form.$state.meta).toEqualTypeOf<{ dirty: boolean }>()
expectTypeOf(form.size).toEqualTypeOf<number>()
form.upper = form.clear('')
list.$patch({ user: { age: 1 } })
list.$patch((state) => state.n++)
// @ts-expect-error
list.double = 1
// @ts-expect-error
form.size = 1
// @ts-expect-error
list.$patch({ mode: 'c' })
// @ts-expect-error
list.$patch(async () => {})
// @ts-expect-error
void list.absent
// @ts-expect-error
P.defineStore('typo', { actions: { add() {} }, debounce: { ad: 1 } })
// @ts-expect-error
P.defineStore('typo', { state: () => ({}), persists: true })

list.$subscribe(
  (mutation, state) => {
    expectTypeOf(state.n).toEqualTypeOf<number>()
    if (mutation.type === P.MutationType.patchObject)
      expectTypeOf(mutation.payload.n).toEqualTypeOf<number | undefined>()
  },
  { detached: true, flush: 'sync' },
)
list.$onAction((call) => {
  expectTypeOf(call.store.double).toEqualTypeOf<number>()
  if (call.name === 'add') expectTypeOf(call.args).toEqualTypeOf<[step: number]>()
  else call.after((result) => expectTypeOf(result).toEqualTypeOf<readonly [string, number]>())
})

const refs = { ...P.storeToRefs(list), ...P.storeToRefs(form) }
expectTypeOf(refs.n).toExtend<Ref<number>>()
expectTypeOf(refs.user.value.age).toEqualTypeOf<number>()
expectTypeOf(refs.double).toEqualTypeOf<ComputedRef<number>>()
expectTypeOf(refs.upper).toExtend<WritableComputedRef<string>>()
refs.mode.value = 'b'
refs.first.value = refs.upper.value = ''
// @ts-expect-error
refs.size.value = 1
// @ts-expect-error
void refs.add

defineComponent({
  computed: {
    ...P.mapStores(useList, useForm),
    ...P.mapState(useList, ['n', 'double']),
    ...P.mapGetters(useForm, { length: 'size', dirty: (store) => store.meta.dirty }),
    ...P.mapWritableState(useForm, ['first', 'upper']),
    ...P.mapWritableState(useList, { count: 'n' }),
  },
  methods: { ...P.mapActions(useList, ['add']), ...P.mapActions(useForm, { reset: 'clear' }) },
  created() {
    expectTypeOf([this.n, this.double, this.length, this.count, this.listStore.n]).toEqualTypeOf<
      number[]
    >()
    expectTypeOf(this.dirty).toEqualTypeOf<boolean>()
    expectTypeOf(this.$pinia).toEqualTypeOf<P.Pinia>()
    this.count = this.add(1)
    this.upper = this.first = this.reset(this.formStore.first)
  },
})
// @ts-expect-error
P.mapState(useList, ['absent'])
// @ts-expect-error
P.mapWritableState(useForm, ['size'])

expectTypeOf<P.StoreState<List>['user']>().toEqualTypeOf<{ name: string; age: number }>()
expectTypeOf<P.StoreState<Form>['first']>().toEqualTypeOf<string>()
expectTypeOf<P.StoreGetters<List>['text']>().toEqualTypeOf<string>()
expectTypeOf<keyof P.StoreActions<List>>().toEqualTypeOf<'add' | 'load'>()
expectTypeOf<keyof P.StoreActions<Form>>().toEqualTypeOf<'clear'>()

export const stores: P.Store[] = [list, form]
export const generic: P.StoreGeneric[] = [list, form, ...P.getStores(P.createPinia())]
export const definition: P.StoreDefinition = P.defineStore('any', {} as any)
export const plugin: P.PiniaPlugin = ({ store, options, app, pinia }: P.PiniaPluginContext) => {
  store.$onAction(({ name, args }) => [name.length, args.length, options.debounce, app.version])
  store.$subscribe(({ storeId }, state) => [pinia.state.value[storeId], state.anything])
  return { failure: store.anything }
}
P.createPinia()
  .use(plugin)
  .use(({ store }) => ({ $label: store.$id }))
P.disposePinia(P.setActivePinia(P.getActivePinia()!))

/** A factory, whose state is a type parameter. */
export function defineResource<Item>(id: string, load: () => Promise<Item[]>) {
  return P.defineStore(id, () => {
    const items = shallowRef<Item[]>([])
    return { items, refresh: async () => void (items.value = await load()) }
  })
}
expectTypeOf(defineResource('ids', async () => [1])().items).toEqualTypeOf<number[]>()

/** A function of any store, and one of any store with some state. */
export const idsOf = <S extends P.Store>(...some: S[]) => some.map((store) => store.$id)
export const countOf = (store: P.Store<string, { n: number }>) => store.n
idsOf(list)
countOf(P.defineStore('plain', { state: () => ({ n: 1, other: '' }) })())

interface Filters {
  tags: string[]
  range?: { from: Date }
}
const filters = P.defineStore('filters', {
  state: (): Filters => ({ tags: [] }),
  getters: {
    has: (state) => (tag: string) => state.tags.includes(tag),
    first: ({ tags }) => tags[0],
  },
  actions: {
    pick<Key extends keyof Filters>(key: Key): Filters[Key] {
      return this.$state[key]
    },
  },
})()
expectTypeOf(filters.pick('tags')).toEqualTypeOf<string[]>()
expectTypeOf(P.storeToRefs(filters).has.value).returns.toEqualTypeOf<boolean>()
expectTypeOf(P.storeToRefs(filters).range?.value).toEqualTypeOf<{ from: Date } | undefined>()
filters.$state = { tags: [] }
filters.$patch({ range: { from: new Date() }, tags: ['a'] })
P.defineStore('effects', () => {})().$dispose()
P.acceptHMRUpdate(useForm, {})
