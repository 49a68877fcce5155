<script setup lang="ts">
import { Button, Combobox, Dialog, Field, Select, Table, Tabs } from 'my-ui/vue'
import { ref } from 'vue'
import { columns, fruits, planets, sizes, tabs } from './data'

const log = ref<string[]>([])
const saving = ref(false)
const code = ref('')
const size = ref('medium')
const fruit = ref('banana')
const open = ref(false)
const rows = ref(planets)

function save() {
  log.value.push('save')
  saving.value = true
}
</script>

<template>
  <h1>Gallery</h1>
  <form @submit.prevent="log.push('submit')">
    <Button variant="primary" :loading="saving" @click="save">
      {{ saving ? 'Saving' : 'Save' }}
    </Button>
    <Button disabled>Locked</Button>
    <Button loading type="submit" class="wide" @click="log.push('send')">Send</Button>
  </form>
  <Field
    label="Code"
    required
    :value="code"
    :error="code.length > 3 && 'Too long'"
    @value-change="code = $event.replace(/\d/g, '')"
  >
    <template #hint>Up to <b>3</b> letters</template>
  </Field>
  <Select v-model="size" label="Size" :options="sizes" />
  <Combobox v-model="fruit" label="Fruit" :options="fruits">
    <template #option="{ label }"><i>{{ label }}</i></template>
    <template #empty>No such fruit</template>
  </Combobox>
  <Tabs v-slot="tab" label="Settings" :tabs @value-change="log.push($event)">
    <Field :label="`${tab.label} note`" />
  </Tabs>
  <Button @click="open = true">Clear planets</Button>
  <Dialog v-model:open="open" title="Are you sure?">
    <Combobox v-model:value="fruit" label="Snack" :options="fruits" />
    <template #footer>
      <Button variant="danger" @click="((rows = []), (open = false))">Clear</Button>
    </template>
  </Dialog>
  <Table caption="Planets" :rows :columns @sort-change="log.push($event.direction)">
    <template #cell="{ row, column }">
      <a v-if="column.field === 'name'" :href="`#${row.id}`">{{ row.name }}</a>
      <template v-else>{{ row.moons?.toFixed() ?? '?' }}</template>
    </template>
    <template #empty>No planets</template>
  </Table>
  <p id="log">{{ log.join(' ') }}</p>
  <p id="values">{{ [code, size, fruit].join() }}</p>
</template>
