import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { App, model } from './app.js';

const root = hydrateRoot(
  document.querySelector('#root') as Element,
  <StrictMode>
    <App />
  </StrictMode>,
);
Object.assign(window, { model, root });
