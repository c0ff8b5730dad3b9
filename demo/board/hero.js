// Runs the component at the top of the front page, and shows its source.
import { fetchScript } from '../gallery/fetch-text.js';
import '../gallery/source-code.js';
import './seat-price.js';

document.querySelector('.hero source-code').code = await fetchScript(
  new URL('seat-price.js', import.meta.url),
);
