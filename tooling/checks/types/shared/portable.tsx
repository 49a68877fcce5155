/** @jsxImportSource @kairo/jsx */
import {
  type Children,
  type ComponentProps,
  Dynamic,
  ErrorBoundary,
  For,
  InjectToken,
  lazy,
  Show,
  useInject,
  withKairo,
} from '@kairo/jsx'
import { KairoApp } from '@kairo/vue'
import type { Behavior } from 'kairo'
import { expectTypeOf } from 'vitest'

interface ButtonProps extends ComponentProps<'button'> {
  tone?: 'plain' | 'loud'
  icon?: Children
}

export const Button = withKairo<ButtonProps>((_, useProp) => {
  expectTypeOf(useProp(({ tone }) => !!tone)).toEqualTypeOf<Behavior<boolean>>()
  return ({ tone, icon, children, ...rest }) => (
    <button {...rest} class={[tone, rest.class]}>
      {icon}
      {children}
    </button>
  )
})

function List<T>(props: { items: T[]; children(item: T): Children }) {
  return (
    <ul>
      {props.items.map((item) => (
        <li>{props.children(item)}</li>
      ))}
    </ul>
  )
}

const Late = lazy(async () => ({ default: Button }))
const Level = InjectToken.for<Behavior<number>>('level')
let field: HTMLInputElement | undefined

export const accepted = (Tag: 'h1' | 'h2') => [
  <Button tone="loud" type="submit" icon={<i />} ref={(node) => node.disabled} key="a">
    Go
  </Button>,
  <Late tone="plain" />,
  <List items={[1]}>{(n) => n.toFixed()}</List>,
  <input
    ref={field}
    readOnly
    maxlength={2}
    aria-invalid={true}
    style={{ fontSize: 2, 'z-index': 1, '--gap': 1 }}
    onInput={(event) => expectTypeOf(event.target.value).toEqualTypeOf<string>()}
    onKeyDown={(event) => expectTypeOf(event.key).toEqualTypeOf<string>()}
    onKeydownCapture={(event) => expectTypeOf(event.currentTarget.value).toEqualTypeOf<string>()}
  />,
  <label htmlFor="a" for="a" className={{ on: true }} tabIndex={0} />,
  <svg viewBox="0 0 1 1">
    <path d="M0 0" strokeWidth={2} stroke-linecap="round" />
  </svg>,
  <x-chart points={[1]} on:pick={(event: CustomEvent) => event.detail} />,
  <Tag id="a" />,
  <Dynamic component={Tag} id="a" />,
  <For each={[{ id: 1 }]} by="id">
    {(row, index) => row.id.toFixed(index())}
  </For>,
  <Show when={'' as string | null}>{(text) => text().length}</Show>,
  <ErrorBoundary fallback={(error, reset) => <button onClick={reset}>{String(error)}</button>} />,
  <KairoApp>
    <Button />
  </KairoApp>,
  useInject(Level).value.toFixed(),
  field?.value,
]

export const refused = [
  // @ts-expect-error
  <Button tone="quiet" />,
  // @ts-expect-error
  <Late tone="quiet" />,
  // @ts-expect-error
  <div href="a" />,
  // @ts-expect-error
  <dvi />,
  // @ts-expect-error
  <p style={{ fontSzie: 1 }} />,
  // @ts-expect-error
  <p onClick={(event: KeyboardEvent) => event.key} />,
  // @ts-expect-error
  <For each={[{ id: 1 }]} by="key" children={() => null} />,
]
