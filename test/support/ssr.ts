// Renders in Node and hydrates in a frame, whose registry has no tags until a test loads some.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { nextTask, place } from './page.js';

/** Calls an export of a test's module in Node. It must not warn. Paths start at the root of the checkout. */
export async function onServer(file, name, ...args) {
  const { result, thrown, logged }: any = await executeServerCommand('on-server', { file, name, args });
  if (thrown) throw new Error(`On the server: ${thrown}`);
  expect(logged, 'what the server logged').to.eql([]);
  return result;
}

/** The modules that make a page hydrate. With none, its elements render afresh. */
export const CLIENTS = {
  Knockon: ['test/support/ssr-client.ts'],
  Lit: ['test/support/ssr-lit-client.ts'],
  none: [],
};

/** Every element in `root` and in its shadow roots. */
export function deepElements(root) {
  const inside = (element) => (element.shadowRoot ? deepElements(element.shadowRoot) : []);
  return [...root.querySelectorAll('*')].flatMap((element) => [element, ...inside(element)]);
}

/**
 * Shows a server's `html` in a frame with no scripts, until the test ends. `load` imports modules there, one after
 * another, and waits for the renders. `logged` has the frame's warnings and errors.
 */
export async function serverPage(html, head = '') {
  const frame = document.createElement('iframe');
  Object.assign(frame, { width: 700, height: 560 });
  frame.srcdoc = `<!doctype html><html lang="en"><head>${head}</head><body>${html}`;
  await new Promise((resolve) => {
    frame.onload = resolve;
    place().append(frame);
  });
  const view: any = frame.contentWindow;
  const logged = [];
  view.console.warn = (text) => String(text).startsWith('Lit is in dev mode') || logged.push(String(text));
  view.console.error = view.console.warn;
  view.addEventListener('error', (event) => logged.push(event.error?.stack ?? event.message));
  view.addEventListener('unhandledrejection', (event) => logged.push(event.reason?.stack ?? event.reason));

  async function settle() {
    await nextTask();
    await new Promise((resolve) => view.requestAnimationFrame(resolve));
    await nextTask();
  }

  async function load(...files) {
    let last;
    for (const file of files) last = await view.eval(`import('${location.origin}/${file}')`);
    await settle();
    return last;
  }

  return { view, page: view.document, logged, load, settle };
}
