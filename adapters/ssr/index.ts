// Importing this readies Lit's renderer for the elements.
import { readyRenderer } from './renderer.js';
import { equipElements } from './server-element.js';

equipElements();
readyRenderer();

export { renderHtml, type RenderHtmlOptions } from './render-html.js';
