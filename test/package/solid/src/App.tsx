import 'knockon/elements';
import 'knockon/solid';
import { observable } from 'knockon/signals';
import { createSignal } from 'solid-js';

const model = { city: observable('Oslo') };
Object.assign(window, { model });

export default function App() {
  const [seats, setSeats] = createSignal<number | null>(2);
  const [sorted, setSorted] = createSignal('');
  return (
    <>
      <number-input
        id="seats"
        label="Seats"
        attr:min={1}
        bool:required={true}
        prop:value={seats()}
        onInput={(event) => setSeats(event.currentTarget.value)}
      />
      <data-table
        id="table"
        rows={[{ name: 'Bo' }, { name: 'Al' }]}
        prop:columns={[{ field: 'name', sortable: true }]}
        prop:emptyLabel={`None for ${seats()}`}
        loading-label="Wait"
        on:sort={(event) => setSorted(event.detail.direction)}
      />
      <text-input id="linked" prop:value={model.city} />
      <output id="state">{JSON.stringify({ seats: seats(), sorted: sorted() })}</output>
    </>
  );
}
