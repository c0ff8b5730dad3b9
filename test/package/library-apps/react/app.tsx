import {
  AcmeDetails,
  AcmeInput,
  AcmeNote,
  AcmePersonCard,
  AcmeSearch,
  AcmeStars,
  AcmeStepper,
} from 'acme-ui/react';
import { useState } from 'react';

export function App() {
  const [city, setCity] = useState('OS');
  const [stars, setStars] = useState(1);
  const [query, setQuery] = useState('');
  const [count, setCount] = useState(0);
  const [heard, setHeard] = useState('');
  return (
    <form>
      <AcmeInput
        label="City"
        name="city"
        value={city}
        onChange={({ target }) => setCity(target.value.toUpperCase().replace(/\d/g, ''))}
      />
      <AcmeStars
        name="stars"
        starCount={3}
        value={stars}
        onChange={({ target }) => setStars(Math.min(target.value, 2))}
        onStarPick={({ detail }) => setHeard(`picked ${detail.toFixed()}`)}
      />
      <AcmeSearch
        label="Search"
        name="query"
        value={query}
        onChange={({ target }) => setQuery(target.value.slice(0, 3))}
      />
      <AcmeStepper
        stepSize={2}
        value={count}
        onChange={({ target }) => setCount(Math.min(target.value, 2))}
      />
      <AcmePersonCard person={{ id: 1, name: 'Ada' }} onAcmeSelect={({ detail }) => setHeard(detail.name)} />
      <AcmeDetails label="More" open={false} onOpenChange={() => setHeard('asked to open')} />
      <AcmeNote authorName="Grace" />
      <output>{JSON.stringify({ city, stars, query, count, heard })}</output>
    </form>
  );
}
