// Bundled for children.test.ts. Each function gives a component one set of children after another, by one library's
// means, and returns the text that was drawn for each.
import { morphElements } from '@hotwired/turbo';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Fragment, h, render } from 'vue';
import { components, html, whenReady } from '../../src/entries/index.js';

const template = '<h1><slot name="top">-</slot></h1>[<slot>none</slot>]';
components.register('in-shadow', { template });
components.register('light-markup', { template, shadow: false });
components.register('light-lit', {
  template: () =>
    html`<b><slot name="top">-</slot></b
      >[<slot>none</slot>]`,
  shadow: false,
});
components.register('no-slot', { template: '<p>own</p>' });

function drawn(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
  const assigned = node.assignedNodes?.() ?? [];
  return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(drawn).join('');
}

/** A string is text. In a list, a capital goes to the named slot, and each letter is the key of its element. */
const STEPS = [
  ['a'],
  ['b'],
  ['A', 'b', 'c'],
  ['c', 'B', 'A', 'b'],
  ['C', 'b'],
  'text',
  'more',
  [],
  ['D'],
  ['d', 'D'],
];
const slotOf = (letter) => (letter < 'a' ? 'top' : undefined);
const childrenOf = (step, create) =>
  typeof step === 'string' ? step : step.map((key) => create('i', { key, slot: slotOf(key) }, key));

const renderers = {
  React(root, tag) {
    const app = createRoot(root);
    return (step) => flushSync(() => app.render(createElement(tag, null, childrenOf(step, createElement))));
  },
  Vue: (root, tag) => (step) => render(h(tag, childrenOf(step, h)), root),
  'Vue, in a fragment': (root, tag) => (step) =>
    render(h(tag, [h(Fragment, [childrenOf(step, h)].flat())]), root),
  Turbo: (root, tag) => (step) => {
    const children = childrenOf(
      step,
      (name, { slot }, text) => `<${name} slot="${slot ?? ''}">${text}</${name}>`,
    );
    const page = new DOMParser().parseFromString(
      `<div><${tag}>${[children].flat().join('')}</${tag}></div>`,
      'text/html',
    );
    morphElements(root, page.body.firstChild);
  },
};

window.drawnBy = async (library, tag) => {
  const root = document.body.appendChild(document.createElement('div'));
  const show = renderers[library](root, tag);
  const texts = [];
  for (const step of STEPS) {
    show(step);
    await new Promise((resolve) => setTimeout(resolve));
    await whenReady(root);
    texts.push(drawn(root));
  }
  return texts;
};
