// The project emits declarations, so each of these types has to be one that it can name.

import * as P from 'pinia'
import { computed, defineComponent, ref } from 'vue'

export const useOptions = P.defineStore('options', {
  state: () => ({ n: 0 }),
  getters: { double: (state) => state.n * 2 },
  actions: { go() {} },
})
export const useSetup = P.defineStore('setup', () => ({
  m: ref(0),
  one: computed(() => 1),
  run() {},
}))

export const stores = () => [useOptions(), useSetup()] as const
export const refs = () => [P.storeToRefs(useOptions()), P.storeToRefs(useSetup())] as const

export default defineComponent({
  computed: {
    ...P.mapStores(useOptions, useSetup),
    ...P.mapState(useOptions, ['double']),
    ...P.mapState(useSetup, { first: 'one' }),
    ...P.mapWritableState(useOptions, ['n']),
    ...P.mapWritableState(useSetup, { count: 'm' }),
  },
  methods: { ...P.mapActions(useOptions, ['go']), ...P.mapActions(useSetup, { start: 'run' }) },
})
