<script lang="ts">
import { setupKairo } from '@kairo/vue'
import { defineComponent } from 'vue'

export default defineComponent({
  props: { size: { type: Number, required: true } },
  setup: setupKairo((props: { size: number }, useProp) => ({
    first: props.size,
    label: useProp(({ size }) => size.toFixed()),
  })),
})
</script>

<template>
  {{ first.toFixed() }} {{ label.toUpperCase() }}
  <!-- @vue-expect-error -->
  {{ first.length }}
  <!-- @vue-expect-error -->
  {{ label.value }}
</template>
