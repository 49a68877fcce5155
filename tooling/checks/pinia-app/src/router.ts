import { createRouter, createWebHistory } from 'vue-router'
import Account from './pages/Account.vue'
import Shop from './pages/Shop.vue'
import { useAuth } from './stores/auth'

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: Shop },
    { path: '/account', component: Account, beforeEnter: () => useAuth().signedIn || '/' },
  ],
})
