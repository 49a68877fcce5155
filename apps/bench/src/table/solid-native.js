import { render } from '@solidjs/web'
import { flush } from 'solid-js'
import { createModel } from './model.js'
import { container, expose } from './page.js'
import { signalCell, solidTable } from './solid.jsx'

const model = createModel(signalCell)

render(
  solidTable(model, (cell) => cell.get),
  container,
)
expose(model.actions, flush)
