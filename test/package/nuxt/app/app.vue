<script setup lang="ts">
const SIZES = [{ label: 'Small' }, { label: 'Large' }];
const orders = ref([{ id: 1, customer: 'Ann' }]);
const state = reactive({
  name: 'Ada',
  seats: 2,
  terms: 'no',
  news: true,
  size: { label: 'Large' },
  meal: 2,
  open: false,
  mounted: false,
});
onMounted(() => (state.mounted = true));
</script>

<template>
  <form>
    <text-input id="name" v-model="state.name" label="Name" hint="As in your passport" />
    <number-input id="seats" v-model="state.seats" label="Seats" :min="1" />
    <checkbox-input id="terms" v-model="state.terms" true-value="yes" false-value="no"
      >I accept</checkbox-input
    >
    <switch-input id="news" v-model="state.news" label="News" />
    <select-input id="size" v-model="state.size" label="Size" :options="SIZES" />
    <radio-group id="meal" v-model="state.meal" label="Meal">
      <option :value="1">Soup</option>
      <option :value="2">Risotto</option>
    </radio-group>
    <data-table id="orders" label="Orders" :rows="orders" :columns="['id', 'customer']">
      <template #customer="{ row }"
        ><b id="customer">{{ row.customer }}</b></template
      >
    </data-table>
    <loading-button id="show" type="button" @click="state.open = true">Book</loading-button>
    <modal-dialog v-model="state.open" heading="Sure?"
      ><button id="confirm" type="button">Yes</button></modal-dialog
    >
  </form>
  <output id="state">{{ JSON.stringify(state) }}</output>
</template>
