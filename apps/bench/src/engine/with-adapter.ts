// The engine as users have it: with an adapter loaded, which hears of every read and write.
import '#adapter'

export { default } from './kairo.js'
