// The markup of a row is the same for every contender, compiled by its own framework.

export const tableRow = (id, label, selected) => (
  <tr class={selected() ? 'selected' : ''}>
    <td>{id}</td>
    <td>
      <a>{label()}</a>
    </td>
    <td>
      <a>×</a>
    </td>
  </tr>
)
