// Importing this readies Lit's renderer for the elements.
import { readyControls } from './controls/index.js';
import { readyRenderer } from './renderer.js';
import { equipElements } from './server-element.js';

equipElements();
readyRenderer();
readyControls();

export { renderHtml, type RenderHtmlOptions } from './render-html.js';
