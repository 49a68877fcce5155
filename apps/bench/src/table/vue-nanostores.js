import { useStore } from '@nanostores/vue'
import { atom } from 'nanostores'
import { startInVue } from './vue.jsx'

startInVue(atom, useStore)
