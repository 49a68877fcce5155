import { configureStores } from '@kairo/store'
import { persistence } from '@kairo/store/persist'

export default () => configureStores({ plugins: [persistence()] })
