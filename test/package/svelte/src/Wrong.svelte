<script lang="ts">
  import { observable, pureComputed } from 'knockon/signals';
  import { asStore } from 'knockon/svelte';

  const count = asStore(observable(1));
  const double = asStore(pureComputed(() => 2));
</script>

<number-input maxx={10}></number-input> <!-- wrong -->
<loading-button variant="nope"></loading-button> <!-- wrong -->
<data-table rows={3}></data-table> <!-- wrong -->
<data-table sort-direction="up"></data-table> <!-- wrong -->
<data-table onsort={(event) => event.detail.column}></data-table> <!-- wrong -->
<text-input oninput={(event) => event.currentTarget.checked}></text-input> <!-- wrong -->
<p>{$count.toUpperCase()}</p> <!-- wrong -->
<button onclick={() => ($count = 'a')}>Write</button> <!-- wrong -->
<button onclick={() => double.set(1)}>Write</button> <!-- wrong -->
<text-input class="a" data-kind="b" aria-label="c" form="d" autofocus onkeydown={(event) => event.key}></text-input>
<data-table {@attach (table) => void table.visibleRows}></data-table>
