import { Button, Field, Select, Table, Tabs } from 'my-ui/solid'
import { columns, planets, tabs } from './data'

export const mistakes = () => [
  // @ts-expect-error
  <Button loading="yes" />,
  // @ts-expect-error
  <Button onClick={(event) => event.key} />,
  // @ts-expect-error
  <Select label="No options" />,
  // @ts-expect-error
  <Field label="Name" onValueChange={(count: number) => count} />,
  // @ts-expect-error
  <Tabs label="Tabs" tabs={tabs} children={(tab) => tab.title} />,
  // @ts-expect-error
  <Table caption="" rows={planets} columns={[{ field: 'rings', label: 'Rings' }]} />,
  // @ts-expect-error
  <Table caption="" rows={planets} columns={columns} cell={({ row }) => row.rings} />,
]
