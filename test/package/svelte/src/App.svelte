<script lang="ts">
  import 'knockon/elements';
  import { observable, observableArray, pureComputed } from 'knockon/signals';
  import { asStore } from 'knockon/svelte';

  const model = { count: observable(1), city: observable('Oslo'), names: observableArray(['Ann']) };
  Object.assign(window, { model });
  const count = asStore(model.count);
  const double = asStore(pureComputed(() => model.count() * 2));
  const city = asStore(model.city);
  const names = asStore(model.names);

  let seats = $state<number | null>(2);
  let sorted = $state('');
</script>

<number-input id="seats" label="Seats" min="1" required value={seats} oninput={(event) => (seats = event.currentTarget.value)}></number-input>
<data-table
  id="table"
  rows={[{ name: 'Bo' }, { name: 'Al' }]}
  columns={[{ field: 'name', sortable: true }]}
  emptyLabel={`None for ${seats}`}
  loading-label="Wait"
  onsort={(event) => (sorted = event.detail.direction)}
></data-table>
<text-input id="linked" value={model.city}></text-input>
<output id="state">{JSON.stringify({ seats, sorted, count: $count, double: $double })}</output>

<button id="more" onclick={() => $count++}>More</button>
<input id="city" bind:value={$city} />
<list-group id="names" items={$names}></list-group>
