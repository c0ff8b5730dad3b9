import { randomBytes } from 'node:crypto';
import express from 'express';
import { renderHtml } from 'knockon/ssr';
import 'knockon/elements';
import './order-total.js';

const SCRIPTS = {
  bundle: '/client.js',
  'server-code': '/with-server-code.js',
  script: '/knockon/dist/browser/knockon.js',
  autoload: '/knockon/dist/browser/autoload.js',
};

const pageWith = (script) => `<!doctype html>
  <html lang="en">
  <title>Order</title>
  <link rel="stylesheet" href="/knockon/theme.css">
  <script type="module" src="${script}"></script>
  <form>
    <text-input name="name" label="Name" hint="As on your passport"></text-input>
    <select-input name="city" label="City" value="Bern"><option>Oslo</option><option>Bern</option></select-input>
    <checkbox-input name="terms">I agree</checkbox-input>
    <order-total price="30"></order-total>
    <modal-dialog heading="Sure?"><button>Delete</button></modal-dialog>
    <tab-group><p label="One">First</p><p label="Two">Second</p></tab-group>
    <progress-bar value="40" label="Done"></progress-bar>
    <loading-button type="submit">Send</loading-button>
  </form>
  <footer>The end</footer>`;

const app = express();
app.use('/knockon', express.static('node_modules/knockon'));
app.use(express.static('public'));

app.get('/page/:way', async (request, response) => {
  const nonce = randomBytes(16).toString('base64');
  const html = await renderHtml(pageWith(SCRIPTS[request.params.way]), {
    nonce,
    properties: (tag) => tag.localName === 'text-input' && { value: request.query.name ?? '' },
  });
  const policy = `default-src 'self'; style-src 'self' 'nonce-${nonce}'; require-trusted-types-for 'script'; trusted-types knockon lit-html`;
  response.set('Content-Security-Policy', policy).send(html);
});

const server = app.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
