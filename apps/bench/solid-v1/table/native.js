import { batch } from 'solid-js'
import { signalCell } from '../../src/table/solid.jsx'
import { startInSolid } from './start.js'

startInSolid(signalCell, (cell) => cell.get, batch)
