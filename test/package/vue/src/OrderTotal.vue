<script setup lang="ts">
import { inject } from 'vue';

defineProps<{ amount: number }>();
defineEmits<{ raise: [] }>();
const currency = inject<string>('currency');
</script>

<template>
  <button id="total" @click="$emit('raise')">{{ amount }} {{ currency }}</button>
</template>
