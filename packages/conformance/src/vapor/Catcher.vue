<script setup vapor>
import { onErrorCaptured, ref } from 'vue'
import Broken from './Broken.vue'

const message = ref('')
onErrorCaptured((error) => ((message.value = error.message), false))
</script>

<template>
  <Broken />
  <b>{{ message }}</b>
</template>
