<!-- @strictTemplates true -->
<script setup lang="ts">
import { provide, ref } from 'vue';
import OrderTotal from './OrderTotal.vue';

provide('currency', 'kr');
const orders = ref([{ id: 1, customer: 'Ann', total: 5, paid: 'no' }]);
const size = ref({ name: 'Large' });
</script>

<template>
  <data-table id="orders" :rows="orders" :columns="['customer', 'total', 'paid']">
    <template #total="{ row }"
      ><OrderTotal class="total" :amount="row.total" @raise="row.total++"
    /></template>
    <template #paid="{ row }">
      <checkbox-input id="paid" v-model="row.paid" true-value="yes" false-value="no" :label="row.paid" />
    </template>
    <template #empty>No orders</template>
  </data-table>
  <select-input id="size" v-model="size">
    <option v-for="name in ['Small', 'Large']" :key="name" :value="{ name }">{{ name }}</option>
  </select-input>
</template>

<style scoped>
.total {
  font-weight: 900;
}
</style>
