import { StrictMode } from 'react';
import { hydrateRoot, type Root } from 'react-dom/client';
import { App, model } from './app.js';

function hydrate(): Root {
  return hydrateRoot(
    document.querySelector('#root') as Element,
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

Object.assign(window, { model, hydrate, root: hydrate() });
