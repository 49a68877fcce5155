import { batch, createAtom, useSelector } from '@tanstack/vue-store'
import { toRaw } from 'vue'
import { startInVue } from './vue.jsx'

// Its refs are deeply read-only, and an atom cannot be subscribed to through that proxy.
startInVue(createAtom, (atom) => useSelector(toRaw(atom)), batch)
