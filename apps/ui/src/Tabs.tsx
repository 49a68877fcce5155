import { type Children, useId, withKairo } from '@kairo/jsx'
import { mutable } from 'kairo'
import type { Option } from './option.ts'
import { step } from './step.ts'

export type Tab = Option

export interface TabsProps {
  /** Names the list of tabs for a screen reader. */
  label: string
  tabs: readonly Tab[]
  /** The selected tab. Without it, the tabs keep their own selection. */
  value?: string
  onValueChange?: (value: string) => void
  /** The panel of the selected tab. */
  children: (tab: Tab) => Children
}

export const Tabs = withKairo<TabsProps>(() => {
  const id = useId()
  const [chosen, setChosen] = mutable<string | undefined>(undefined)
  let list: HTMLDivElement | undefined

  return ({ label, tabs, value = chosen.value, onValueChange, children }) => {
    const selected = tabs.find((tab) => tab.value === value) ?? step(tabs, undefined, 1)

    function select(tab: Tab) {
      if (tab === selected) return
      setChosen(tab.value)
      onValueChange?.(tab.value)
    }

    function onKeyDown(event: KeyboardEvent, from: Tab) {
      const next = {
        ArrowRight: step(tabs, from, 1),
        ArrowLeft: step(tabs, from, -1),
        Home: step(tabs, undefined, 1),
        End: step(tabs, undefined, -1),
      }[event.key]
      if (!next || event.altKey || event.metaKey) return
      event.preventDefault()
      list?.querySelectorAll('button')[tabs.indexOf(next)]?.focus()
      select(next)
    }

    return (
      <div class="ui-tabs">
        <div ref={list} role="tablist" aria-label={label}>
          {tabs.map((tab, index) => (
            <button
              key={tab.value}
              type="button"
              role="tab"
              id={`${id}-${index}`}
              aria-selected={tab === selected}
              aria-controls={tab === selected ? `${id}-panel` : undefined}
              tabIndex={tab === selected ? 0 : -1}
              disabled={tab.disabled}
              onClick={() => select(tab)}
              onKeyDown={(event) => onKeyDown(event, tab)}
            >
              {tab.label}
            </button>
          ))}
        </div>
        {selected && (
          <div
            key={selected.value}
            role="tabpanel"
            id={`${id}-panel`}
            aria-labelledby={`${id}-${tabs.indexOf(selected)}`}
            tabIndex={0}
          >
            {children(selected)}
          </div>
        )}
      </div>
    )
  }
})
