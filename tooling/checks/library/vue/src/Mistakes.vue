<script setup lang="ts">
import { Button, Dialog, Field, Select, Table, Tabs } from 'my-ui/vue'
import { ref } from 'vue'
import { columns, planets, tabs } from './data'

const count = ref(0)
const takesNumber = (value: number) => value
</script>

<template>
  <!-- @vue-expect-error -->
  <Button loading="yes" />
  <!-- @vue-expect-error -->
  <Button variant="loud" />
  <!-- @vue-expect-error -->
  <Button @click="$event.key" />
  <!-- @vue-expect-error -->
  <Select label="No options" />
  <!-- @vue-expect-error -->
  <Field label="Name" @value-change="takesNumber" />
  <!-- @vue-expect-error -->
  <Field v-model="count" label="Count" />
  <Dialog open>
    <!-- @vue-expect-error -->
    <template #foter />
  </Dialog>
  <Tabs v-slot="tab" label="Tabs" :tabs>
    <!-- @vue-expect-error -->
    {{ tab.title }}
  </Tabs>
  <!-- @vue-expect-error -->
  <Table :rows="planets" :columns="[{ field: 'rings', label: 'Rings' }]" />
  <Table :rows="planets" :columns>
    <template #cell="{ row }">
      <!-- @vue-expect-error -->
      {{ row.rings }}
    </template>
  </Table>
</template>
