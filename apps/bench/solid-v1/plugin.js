export { default } from 'vite-plugin-solid'
