import { useSession } from '~/bookshop/stores'

export default defineNuxtRouteMiddleware(() => {
  if (!useSession().user) return navigateTo('/')
})
