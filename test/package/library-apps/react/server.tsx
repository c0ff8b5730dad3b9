import { renderToString } from 'react-dom/server';
import { App } from './app.js';

console.log(`<!doctype html><title>React</title><main>${renderToString(<App />)}</main>
<script type="module" src="client.js"></script>`);
