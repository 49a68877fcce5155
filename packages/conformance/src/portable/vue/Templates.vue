<script setup>
import { ref } from 'vue'
import { Button, Card, Data, Picker } from './library.tsx'

const emit = defineEmits(['value'])
const on = ref(false)
const text = ref('a')
</script>

<template>
  <Button id="bare" loading disabled help-text="" />
  <Button
    id="bound"
    class="a"
    :class="{ on }"
    :loading="on"
    @click="on = true"
    @value-change="emit('value', $event)"
    >Go</Button
  >
  <Card id="slots">
    <template v-if="on" #header>Title</template>
    <b>{{ on }}</b>
    <template #row-actions="{ id }"><i>{{ id }}</i></template>
  </Card>
  <Card>Text {{ on }}</Card>
  <Card><b v-if="on" /></Card>
  <Data v-slot="{ n }">n is {{ n }}</Data>
  <Picker v-model="text" v-model:open="on" @value-change="emit('value', $event)" />
</template>
