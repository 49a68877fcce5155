import { fail } from '../errors.ts'

export interface Loader<Component> {
  /** The component, once it has arrived. */
  loaded?: Component
  load(this: void): Promise<Component>
}

/** Shares one import between the instances of a lazy component. A failed one is tried again. */
export function createLoader<Component>(
  importModule: () => Promise<{ default: Component }>,
): Loader<Component> {
  let pending: Promise<Component> | undefined
  const loader: Loader<Component> = {
    load: () =>
      (pending ??= importModule()
        .then((module) => {
          if (module?.default) return (loader.loaded = module.default)
          fail(
            'lazy() loaded a module with no default export. For a named one, write import(…).then((module) => ({ default: module.Name })).',
          )
        })
        .catch((error) => {
          pending = undefined
          throw error
        })),
  }
  return loader
}
