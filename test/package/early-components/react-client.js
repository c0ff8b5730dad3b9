import './components.js';
import './shown-text.js';
import { startTransition } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { app } from './react-app.js';

const root = document.querySelector('#app');
const hydrate = () => hydrateRoot(root, app(!!root.querySelector('main')));
window.hydrate = () =>
  void (location.search.includes('sliced') ? startTransition(() => void hydrate()) : hydrate());
if (!location.search.includes('later')) window.hydrate();
