// Importing this readies Lit's renderer for the elements. Where there is a DOM, it leaves them as they are.
import { LitElement } from 'lit';
import { onServer } from '../../src/element/hydration/on-server.js';
import { readyComponents } from './components/index.js';
import { readyControls } from './controls/index.js';
import { restoreRenderRoot } from './render-root.js';
import { readyRenderer } from './renderer.js';
import { equipElements } from './server-element.js';

if (onServer(LitElement.prototype)) {
  equipElements();
  readyRenderer();
  readyComponents();
  readyControls();
} else {
  restoreRenderRoot();
}

export { renderHtml, type RenderHtmlOptions } from './render-html.js';
