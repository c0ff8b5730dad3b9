'use client';

import * as K from 'knockon/react';
import { useId, useState } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { BoundGreeting, SeatCounter, StarRating } from './own';

const ROWS = [{ name: 'Pear' }, { name: 'Fig' }];

function Counter({ name }: { name: string }) {
  const [count, setCount] = useState(0);
  return (
    <button className={name} id={useId()} type="button" onClick={() => setCount(count + 1)}>
      {name} {count}
    </button>
  );
}

export default function Form() {
  const [text, setText] = useState('a');
  const [seat, setSeat] = useState('');
  const { register, control } = useForm({ defaultValues: { city: 'Oslo', terms: false, tags: ['x'] } });
  return (
    <form>
      <K.TextInput id="controlled" label="Name" value={text} onChange={(e) => setText(e.target.value)} />
      <K.TextInput id="city" label="City" autoFocus {...register('city')} />
      <K.CheckboxInput id="terms" label="Terms" {...register('terms')} />
      <K.TagInput id="tags" label="Tags" {...register('tags')} />
      <K.DataTable
        id="table"
        rows={ROWS}
        sortField="name"
        columns={[
          { field: 'name', render: (row) => <Counter name={row.name} /> },
          { label: 'Node', render: (row) => document.createTextNode(row.name) },
        ]}
      />
      <K.ListGroup label="Names" items={['Ann']} renderItem={(name) => <Counter name={name} />} />
      <SeatCounter id="seats" seats={['A1', 'A2']} onPick={(event) => setSeat(event.detail)} />
      <StarRating starCount={4} />
      <BoundGreeting id="bound" />
      <output id="state">{JSON.stringify({ text, seat, ...useWatch({ control }) })}</output>
    </form>
  );
}
