<script setup>
import { For, Show } from '#adapter'

defineProps(['items'])
</script>

<template>
  <Show :when="items.value">
    <For :each="items.value">
      <template #default="item"><i>{{ item }}</i></template>
      <template #fallback>empty</template>
    </For>
    <template #fallback>none</template>
  </Show>
</template>
