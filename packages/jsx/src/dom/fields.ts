// `value` and `checked`. Vue writes them on every render, which wipes typing, and Solid never writes
// them back after a rejected keystroke. So neither host sees them in a browser.

export interface FieldProps {
  value?: unknown
  checked?: unknown
  defaultValue?: unknown
  defaultChecked?: unknown
}

type Field = HTMLInputElement & Pick<HTMLSelectElement, 'options'>

export const isField = (tag: string): boolean => /^(input|select|textarea)$/.test(tag)

export const isFieldProp = (prop: string): prop is keyof FieldProps =>
  /^(value|checked|default(Value|Checked))$/.test(prop)

const shown = /* @__PURE__ */ new WeakMap<Element, FieldProps>()

const asText = (value: unknown) => `${(value ?? '') as string}`

/** Whether a `<select>` with this value has that option selected. */
export const selects = (value: unknown, option: string): boolean =>
  [value].flat().some((each) => asText(each) === option)

function writeValue(field: Field, value: unknown): void {
  if (field.multiple && field.options) {
    for (const option of field.options) option.selected = selects(value, option.value)
    return
  }
  // "1." and "1.0" are on their way to another number.
  const isSameNumber = field.type === 'number' && field.value && +field.value === value
  if (!isSameNumber && field.value !== asText(value)) field.value = asText(value)
}

function restore(field: Field): void {
  const { value, checked } = shown.get(field) ?? {}
  if (value != null) writeValue(field, value)
  if (checked != null) field.checked = !!checked
}

/** Writes what has changed since the last call. What was typed before hydration stays. */
export function updateField(element: Element, props: FieldProps, hydrating?: boolean): void {
  const field = element as Field
  const last = shown.get(field)
  shown.set(field, props)
  if (!last && field.options) {
    new MutationObserver(() => restore(field)).observe(field, {
      childList: true,
      subtree: true,
      // An option with no value goes by its text.
      characterData: true,
      attributeFilter: ['value'],
    })
  }
  if (hydrating && !field.options) return
  // As in the server's HTML, a form's reset goes back to where the field started.
  if (!last && !field.options && props.value != null) field.defaultValue = asText(props.value)
  if (!last && props.checked) field.defaultChecked = true
  if (props.defaultChecked !== last?.defaultChecked) field.defaultChecked = !!props.defaultChecked
  if (props.defaultValue !== last?.defaultValue) {
    if (!field.options) field.defaultValue = asText(props.defaultValue)
    else if (!last) writeValue(field, props.defaultValue)
  }
  if ((props.value ?? null) !== (last?.value ?? null)) writeValue(field, props.value)
  if (props.checked !== last?.checked) field.checked = !!props.checked
}

/** The events after whose handler a field is put right. The first that has a handler counts. */
export const commitEvents = (tag: string, type: unknown): string[] =>
  tag === 'select' || type === 'checkbox' || type === 'radio'
    ? ['onChange', 'onInput', 'onClick']
    : ['onInput', 'onChange']

/** `handler`, after which the field shows its props again. */
export function restoring(
  handler: (event: Event) => unknown,
  afterRender: (callback: () => void) => unknown,
): (event: Event) => unknown {
  return (event) => {
    const field = event.currentTarget as Field
    try {
      return handler(event)
    } finally {
      // Writing the value would end an input method's composition.
      if (!(event as InputEvent).isComposing) afterRender(() => groupOf(field).forEach(restore))
    }
  }
}

/** Checking a radio button unchecks another, which gets no event. */
function groupOf(field: Field): Field[] {
  if (field.type !== 'radio') return [field]
  const radios = (field.getRootNode() as ParentNode).querySelectorAll<Field>('input[type=radio]')
  return [...radios].filter(({ name }) => name === field.name)
}
