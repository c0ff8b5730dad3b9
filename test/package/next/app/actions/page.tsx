'use client';

import { LoadingButton, RadioGroup, TextInput } from 'knockon/react';
import { useActionState, useState } from 'react';
import { useFormStatus } from 'react-dom';
import { save } from './actions';

function Status({ draft }: { draft: unknown }) {
  const { pending, action } = useFormStatus();
  return <output id="status">{pending ? `pending ${action === draft}` : 'idle'}</output>;
}

export default function Actions() {
  const [saved, saveAction] = useActionState(save, { sent: '' });
  const [kept, setKept] = useState('');
  // This action ends when the test says so, and its result is the field's next default.
  const [title, draft] = useActionState(async (_: string, data: FormData) => {
    await new Promise((finish) => Object.assign(window, { finish }));
    return String(data.get('title')).toUpperCase();
  }, '');
  return (
    <form action={saveAction}>
      <TextInput id="title" name="title" label="Title" defaultValue={title} />
      <input id="twin" aria-label="Twin" defaultValue={title} />
      <TextInput id="kept" label="Kept" value={kept} onChange={(e) => setKept(e.target.value)} />
      <RadioGroup id="level" name="level" label="Level" options={[1, 2, 3]} defaultValue={2} />
      <LoadingButton id="save" type="submit" name="intent" value="publish">
        Save
      </LoadingButton>
      <LoadingButton id="draft" formAction={draft}>
        Draft
      </LoadingButton>
      <Status draft={draft} />
      <output id="sent">{saved.sent}</output>
    </form>
  );
}
