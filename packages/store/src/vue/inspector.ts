import { setupDevtoolsPlugin } from '@vue/devtools-api'
import type { App } from 'vue'
import { snapshot } from '../reactive/copy.ts'
import type { Data } from '../reactive/data.ts'
import type { BaseInstance } from '../store/base-instance.ts'
import type { ActionCall, Mutation } from '../types.ts'

type Api = Parameters<Parameters<typeof setupDevtoolsPlugin>[1]>[0]

const ID = 'kairo-stores'
const LABEL = 'kairo stores'

/** Adds the inspector and the timeline. Returns the function that shows a store in them. */
export function openInspector(app: App): (instance: BaseInstance) => void {
  // Subtrees may hold their own instances of one store, so ids alone would clash.
  const nodes = new Map<string, BaseInstance>()
  let count = 0
  let api: Api | undefined

  setupDevtoolsPlugin({ id: ID, label: LABEL, packageName: '@kairo/store', app }, (connected) => {
    api = connected
    api.addInspector({ id: ID, label: LABEL, icon: 'storage' })
    api.addTimelineLayer({ id: ID, label: LABEL, color: 0x0f766e })
    api.on.getInspectorTree((request) => {
      if (request.inspectorId !== ID) return
      request.rootNodes = [...nodes]
        .map(([id, { definition }]) => ({ id, label: definition.id }))
        .filter(({ label }) => label.toLowerCase().includes((request.filter ?? '').toLowerCase()))
    })
    api.on.getInspectorState((request) => {
      const instance = request.inspectorId === ID && nodes.get(request.nodeId)
      if (instance)
        request.state = {
          state: describe(instance, 'state'),
          getters: describe(instance, 'getter'),
        }
    })
    api.on.editInspectorState((request) => {
      const instance = request.inspectorId === ID && nodes.get(request.nodeId)
      if (instance)
        instance.exposed.$patch((state: Data) =>
          request.set(state, request.path, request.state.value),
        )
    })
  })

  return (instance) => {
    const { exposed: store, scope } = instance
    if (scope.isDisposed()) return
    const nodeId = `${store.$id}:${count++}`
    const log = (title: string, data: object, more?: object) => {
      api?.addTimelineEvent({
        layerId: ID,
        event: { time: api.now(), title, subtitle: store.$id, data: snapshot(data), ...more },
      })
      api?.sendInspectorState(ID)
    }

    store.$subscribe((mutation: Mutation) => log(mutation.type, mutation), { detached: true })
    store.$onAction(({ name, args, after, onError }: ActionCall) => {
      const groupId = count++
      log(name, { args }, { groupId })
      after((result) => log(`${name} returned`, { result }, { groupId }))
      onError((error) => log(`${name} threw`, { error }, { groupId, logType: 'error' }))
    }, true)

    nodes.set(nodeId, instance)
    api?.sendInspectorTree(ID)
    scope.onDispose(() => {
      nodes.delete(nodeId)
      api?.sendInspectorTree(ID)
    })
  }
}

function describe({ exposed: store, properties }: BaseInstance, wanted: 'state' | 'getter') {
  return [...properties].flatMap(([key, kind]) =>
    kind === wanted ? { key, value: peek(store, key), editable: kind === 'state' } : [],
  )
}

function peek(store: Data, key: string): any {
  try {
    return snapshot(store[key])
  } catch (error) {
    return error
  }
}
