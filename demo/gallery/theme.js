import { start } from './start.js';
import './theme-editor.js';
import { tokensOf } from './tokens.js';

start((elements, main) => {
  main.append(Object.assign(document.createElement('theme-editor'), { tokens: tokensOf(elements) }));
});
