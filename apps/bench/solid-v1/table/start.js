import { render } from 'solid-js/web'
import { createModel } from '../../src/table/model.js'
import { container, expose } from '../../src/table/page.js'
import { solidTable } from '../../src/table/solid.jsx'

export function startInSolid(cell, use, batch) {
  const model = createModel(cell, batch)
  render(solidTable(model, use), container)
  expose(model.actions)
}
