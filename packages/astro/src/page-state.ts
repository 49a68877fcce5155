import { currentRequest, type RequestContext } from '@kairo/integration/context'
import { serializeChanges } from '@kairo/store/integration'
import { FRAGMENT_STATE, ISLAND_CHANGES, PRERENDERED, STATE_SCRIPT } from './markup.ts'

const pages = new WeakMap<RequestContext, PageState>()

/** The state that one response sends. */
export class PageState {
  isPrerendered = false
  private readonly sent = new Map<string, string>()
  private first: { state: string | undefined } | undefined
  private islandsDiffer = false

  private constructor(private readonly request: RequestContext) {}

  static current(): PageState {
    const request = currentRequest()!
    if (!pages.has(request)) pages.set(request, new PageState(request))
    return pages.get(request)!
  }

  firstScript(): string {
    return this.toScript('first', this.firstState())
  }

  /** The attributes of an island that has just been rendered. */
  islandAttributes(inFragment: boolean): Record<string, string> {
    if (!inFragment) this.firstState()
    const changes = this.serialize(new Map(this.sent))
    if (!changes) return {}
    this.islandsDiffer = true
    return { [inFragment ? FRAGMENT_STATE : ISLAND_CHANGES]: changes }
  }

  lastScript(): string {
    // A store that an island saw changed may have changed back.
    return this.toScript('last', this.serialize(this.islandsDiffer ? new Map() : this.sent))
  }

  // Serialized state has no "<" in it.
  private toScript(place: 'first' | 'last', state: string | undefined): string {
    const marks = `${STATE_SCRIPT}="${place}"${this.isPrerendered ? ` ${PRERENDERED}` : ''}`
    return state ? `<script type="application/json" ${marks}>${state}</script>` : ''
  }

  /** Astro renders ahead of what it sends, so an island may ask before the script is written. */
  private firstState(): string | undefined {
    return (this.first ??= { state: this.serialize(this.sent) }).state
  }

  private serialize(sent: Map<string, string>): string | undefined {
    const { root } = this.request
    return root && serializeChanges(root, sent)
  }
}
