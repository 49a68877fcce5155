import { withKairo } from '#adapter'
import { useOrder } from '../stores/order.ts'
import { valueOf } from './value-of.ts'

export const Field = withKairo<{ name: 'name' | 'email'; label: string }>(() => {
  const order = useOrder()
  return ({ name, label }) => (
    <div class="field">
      <label for={name}>{label}</label>
      <input
        id={name}
        type={name === 'email' ? 'email' : 'text'}
        autocomplete={name}
        value={order[name]}
        aria-invalid={order.problems[name] ? 'true' : 'false'}
        aria-describedby={`${name}-problem`}
        onInput={(event) => (order[name] = valueOf(event))}
      />
      <small id={`${name}-problem`}>{order.problems[name]}</small>
    </div>
  )
})
