import { createAtom, useSelector } from '@tanstack/solid-store'
import { batch } from 'solid-js'
import { startInSolid } from './start.js'

startInSolid(createAtom, useSelector, batch)
