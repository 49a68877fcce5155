/** @jsxImportSource @solidjs/web */
import { createKairo } from '@kairo/solid'
import { hydrate, render } from '@solidjs/web'
import { setUpShop } from '../setup.ts'
import { App } from './App.tsx'

const state = document.querySelector('#state')?.textContent
const root = createKairo(() => setUpShop(state))
const start = state ? hydrate : render

start(() => <App root={root} />, document.querySelector('#app')!)
