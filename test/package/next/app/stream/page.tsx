import { TextInput } from 'knockon/react';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { gate } from './gate';

async function Late() {
  await connection();
  await new Promise<void>((finish) => Object.assign(gate, { finishStream: finish }));
  return <TextInput id="late" label="Late" defaultValue="streamed" />;
}

export default function Stream() {
  return (
    <>
      <TextInput id="early" label="Early" />
      <Suspense fallback="Waiting">
        <Late />
      </Suspense>
    </>
  );
}
