import { DataTable, InfiniteScroll, ListGroup, TextInput } from 'knockon/react';
import { html } from 'lit';
import { createContext, useContext, useState } from 'react';

const Unit = createContext('none');
const MANY = Array.from({ length: 1000 }, (_, index) => `Item ${index}`);
let renders = 0;

function Counter({ name }: { name: string }) {
  const [count, setCount] = useState(0);
  return (
    <button id={`count-${name.replace(' ', '')}`} onClick={() => setCount(count + 1)}>
      {name} {count} {useContext(Unit)}
    </button>
  );
}

export function Cells() {
  const [unit, setUnit] = useState('kg');
  const [rows, setRows] = useState([
    { code: 'pear', note: 'ad', ripe: true },
    { code: 'fig', note: '', ripe: false },
  ]);
  const setNote = (code: string, note: string) =>
    setRows(rows.map((row) => (row.code === code ? { ...row, note } : row)));
  Object.assign(window, { setUnit, setRows, rows, renders: ++renders });
  return (
    <Unit.Provider value={unit}>
      <DataTable
        id="table"
        rows={rows}
        columns={[
          { field: 'code', sortable: true, render: (row) => <Counter key={row.code} name={row.code} /> },
          {
            label: 'Native',
            render: ({ code, note }) => (
              <input
                key={code}
                id={`native-${code}`}
                value={note}
                onChange={(e) => setNote(code, e.target.value)}
              />
            ),
          },
          {
            label: 'Ours',
            render: ({ code, note }) => (
              <TextInput
                key={code}
                id={`ours-${code}`}
                value={note}
                onChange={(e) => setNote(code, e.target.value)}
              />
            ),
          },
          { label: 'Ripe', render: (row) => row.ripe && <b>{unit}</b> },
          { label: 'Lit', render: (row) => html`<i>${row.code}</i>` },
          { label: 'Text', render: (row, index) => `<${index}> ${row.code}` },
          { label: 'Node', render: (row) => new Text(row.code.toUpperCase()) },
        ]}
      />
      <ListGroup id="list" items={['Ann']} renderItem={(name) => <Counter name={name} />} />
      <InfiniteScroll id="feed" items={['Bo']} renderItem={(name) => <Counter name={name} />} />
      <ListGroup
        id="virtual"
        virtual
        style={{ height: 200 }}
        items={MANY}
        renderItem={(name) => <Counter name={name} />}
      />
    </Unit.Provider>
  );
}
