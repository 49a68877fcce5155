import { useLocalStorage, useTitle } from '@vueuse/core'
import { acceptHMRUpdate, defineStore, skipHydrate } from 'pinia'
import { computed, ref } from 'vue'
import { useRoute } from 'vue-router'

export const useAuth = defineStore(
  'auth',
  () => {
    const route = useRoute()
    const user = ref<{ name: string } | null>(null)
    const signedIn = computed(() => !!user.value)
    const status = computed(() => `${user.value?.name ?? 'A visitor'} at ${route.path}`)
    useTitle(status)

    async function signIn(name: string) {
      user.value = await Promise.resolve({ name })
    }

    return { user, signedIn, status, signIn, theme: skipHydrate(useLocalStorage('theme', 'light')) }
  },
  { persist: { pick: ['user'] } },
)

if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useAuth, import.meta.hot))
