import { KnockonProvider, NumberInput } from 'knockon/react';
import { headers } from 'next/headers';
import { Suspense } from 'react';

async function Fields() {
  const nonce = (await headers()).get('x-nonce') ?? undefined;
  return (
    <KnockonProvider nonce={nonce} lang="de">
      <div lang="de">
        <NumberInput id="price" label="Preis" defaultValue={1.5} />
      </div>
    </KnockonProvider>
  );
}

export default function Strict() {
  return (
    <Suspense>
      <Fields />
    </Suspense>
  );
}
