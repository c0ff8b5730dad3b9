// A mistake: the server's entry point in a browser's bundle.
import { renderHtml } from 'knockon/ssr';
import './client.js';

window.renderHtml = renderHtml;
