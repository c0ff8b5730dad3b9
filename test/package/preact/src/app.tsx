import 'knockon/elements';
import 'knockon/preact';
import { observable } from 'knockon/signals';
import { useState } from 'preact/hooks';

const model = { city: observable('Oslo') };
Object.assign(window, { model });
const ROWS = [{ name: 'Bo' }, { name: 'Al' }];
const COLUMNS = [{ field: 'name', sortable: true }];

export function App() {
  const [seats, setSeats] = useState<number | null>(2);
  const [sorted, setSorted] = useState('');
  return (
    <>
      <number-input
        id="seats"
        label="Seats"
        min="1"
        required
        value={seats}
        onInput={(event) => setSeats(event.currentTarget.value)}
      />
      <data-table
        id="table"
        rows={ROWS}
        columns={COLUMNS}
        emptyLabel={`None for ${seats}`}
        loading-label="Wait"
        onSort={(event) => setSorted(event.detail.direction)}
      />
      <text-input id="linked" value={model.city} />
      <output id="state">{JSON.stringify({ seats, sorted })}</output>
    </>
  );
}
