<script setup>
import 'knockon/elements';
import { reactive } from 'vue';

const order = reactive({ name: '', seats: 1, size: null, terms: false, tags: [] });
defineEmits(['book']);
</script>

<template>
  <form @submit.prevent="$emit('book', { ...order })">
    <text-input v-model="order.name" label="name" required />
    <number-input v-model="order.seats" label="seats" />
    <radio-group v-model="order.size" label="size" :options="['Small', 'Large']" />
    <switch-input v-model="order.terms" label="terms" />
    <tag-input v-model="order.tags" label="tags" />
    <button>Book for {{ order.name }}</button>
  </form>
</template>
