import { isVNode, type VNode } from 'vue'

/** `node` and everything rendered below it, in document order. */
export function* descend(node: unknown): Generator<VNode> {
  if (!isVNode(node)) return
  yield node
  for (const child of [
    node.component?.subTree ?? node.suspense?.activeBranch ?? node.children,
  ].flat())
    yield* descend(child)
}

/** Resolves once no `<Suspense>` below `root` is waiting. */
export async function whenResolved(root: unknown): Promise<void> {
  const waiting = [...descend(root)].find(({ suspense }) => suspense?.pendingBranch)?.suspense
  if (waiting)
    return new Promise((resolve) => waiting.effects.push(resolve)).then(() => whenResolved(root))
}
