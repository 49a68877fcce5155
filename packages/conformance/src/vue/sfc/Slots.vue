<script setup>
defineProps(['layout', 'slotName', 'count'])
</script>

<template>
  <component :is="layout" user-name="Ada">
    <template #[slotName]>dynamic</template>
    <template #row="{ n }">row {{ n }}</template>
    body {{ count.value }}
  </component>
</template>
