// A scene makes its own state, and returns a view with a check of it. The server renders the views
// too, so these files import nothing from vitest.

import { KairoApp, withKairo } from '@kairo/jsx'
import attributes from './attributes.jsx'
import branches from './branches.jsx'
import children from './children.jsx'
import components from './components.jsx'
import events from './events.jsx'
import fields from './fields.jsx'
import identity from './identity.jsx'
import primitives from './primitives.jsx'
import shortcuts from './shortcuts.jsx'
import values from './values.jsx'

export const scenes = {
  ...identity,
  ...branches,
  ...components,
  ...children,
  ...attributes,
  ...events,
  ...fields,
  ...primitives,
  ...values,
  ...shortcuts,
}

export function app(view) {
  const View = withKairo(() => view)
  return () => (
    <KairoApp>
      <View />
    </KairoApp>
  )
}
