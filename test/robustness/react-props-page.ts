import { createElement, type ElementType } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { LoadingButton, SelectInput, TextInput } from '../../adapters/react/index.js';
import '../../elements/define.js';
import { components, html, whenReady } from '../../src/entries/index.js';

const WRAPPERS = { TextInput, SelectInput, LoadingButton };
const box = document.body.appendChild(document.createElement('div'));
const root = createRoot(box);
let starts = 0;

components.register('count-starts', {
  viewModel: (params) => ({ ...params, start: ++starts }),
  template: ({ word, start }) => html`${word} ${start}`,
});

async function draw(...children) {
  flushSync(() => root.render(createElement('div', null, createElement('button'), ...children)));
  await whenReady(box);
  return box.firstElementChild.lastElementChild;
}

Object.assign(window, {
  /** Whether an element with `autoFocus` takes focus from a button as it mounts. */
  async takesFocus(name: string) {
    ((await draw()) as HTMLElement).focus();
    const element = await draw(createElement((WRAPPERS[name] ?? name) as ElementType, { autoFocus: true }));
    await new Promise((resolve) => setTimeout(resolve));
    return document.activeElement === element;
  },

  async textsFor(words: string[]) {
    const texts = [];
    for (const word of words)
      texts.push((await draw(createElement('count-starts', { params: { word } }))).shadowRoot.textContent);
    return texts;
  },
});
