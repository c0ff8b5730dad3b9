import { createElement as h, Suspense, useEffect, useState } from 'react';
import { tree } from './tree.js';

/** It outlasts React's time slice. */
function Slow() {
  for (const end = performance.now() + 8; performance.now() < end;);
  return h('u');
}

function Content() {
  const [word, setWord] = useState('a');
  useEffect(() => void (window.setWord = setWord), []);
  return tree(h, word, () => h(Slow, { key: 'slow' }));
}

export const app = (suspends) => (suspends ? h('main', null, h(Suspense, null, h(Content))) : h(Content));
