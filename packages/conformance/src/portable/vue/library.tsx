import { type Children, withKairo } from '@kairo/jsx'

type Flag = boolean | undefined

interface Base {
  loading?: Flag
}

interface ButtonProps extends Base {
  helpText?: string
  onValueChange?(value: number): void
}

export const Button = withKairo<ButtonProps>(
  () =>
    ({ loading, helpText, onValueChange, ...rest }) => (
      <button
        {...rest}
        title={JSON.stringify([loading, helpText])}
        onFocus={() => onValueChange?.(1)}
      />
    ),
)

interface CardProps {
  header?: Children
  rowActions?(row: { id: number }): Children
  children?: Children
}

export function Card(props: CardProps) {
  return (
    <section title={props.children ? typeof props.children : 'empty'}>
      {props.header && <h2>{props.header}</h2>}
      {props.children}
      {props.rowActions?.({ id: 7 })}
    </section>
  )
}

export const Data = withKairo<{ children(data: { n: number }): Children }>(() => (props) => (
  <p>{props.children({ n: 1 })}</p>
))

interface PickerProps {
  value?: string
  open?: boolean
  onValueChange?(value: string): void
  onOpenChange?(open: boolean): void
}

export const Picker = ({ value, open, onValueChange, onOpenChange, ...rest }: PickerProps) => (
  <a
    {...rest}
    onClick={() => (onValueChange?.(`${value}!`), onOpenChange?.(!open))}
  >{`${value} ${open}`}</a>
)
