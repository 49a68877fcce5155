export default defineNuxtConfig({
  modules: ['@kairo/nuxt'],
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  telemetry: false,
})
