import { renderToString } from 'react-dom/server';
import { App } from './app.js';

// React reports a fault in rendering as a warning.
console.error = (...message: unknown[]): void => {
  throw new Error(message.join(' '));
};

console.log(`<!doctype html><title>React</title><div id="root">${renderToString(<App />)}</div>
<script type="module" src="client.js"></script>`);
