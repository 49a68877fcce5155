export { storeDevtools } from './devtools.ts'
export { storeToRefs } from './store-to-refs.ts'
