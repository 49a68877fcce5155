import { createKairo } from '@kairo/vue'
import { setUpShop } from './setup.ts'
import { mountSolid } from './solid/mount.tsx'
import { mountVue } from './vue/mount.ts'

// A root belongs to no framework, whichever adapter it is imported from.
const root = createKairo(setUpShop)

mountVue(root, '#vue')
mountSolid(root, '#solid')
