import { useStore } from '@nanostores/solid'
import { atom } from 'nanostores'
import { batch } from 'solid-js'
import { unwrap } from 'solid-js/store'
import { startInSolid } from './start.js'

// Its values are store proxies, and an atom cannot be subscribed to through one.
startInSolid(atom, (store) => useStore(unwrap(store)), batch)
