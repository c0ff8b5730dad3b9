// Renders in Node and hydrates in a frame, whose registry has no tags until a test loads some.
import { expect } from '@open-wc/testing';
import { executeServerCommand, sendMouse } from '@web/test-runner-commands';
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

/** The text of a module that imports `files`. */
export const imports = (...files) => files.map((file) => `import '${location.origin}/${file}';`).join(' ');

/** The element that has the focus, at any depth of shadow roots. */
export function deepFocus(root) {
  const { activeElement } = root;
  return activeElement?.shadowRoot?.activeElement ? deepFocus(activeElement.shadowRoot) : activeElement;
}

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

  /** Imports modules as one module would, with no render in between. */
  async function loadTogether(...files) {
    await new Promise((resolve) => {
      view.loaded = resolve;
      const textContent = `${imports(...files)} loaded();`;
      view.document.head.append(
        Object.assign(view.document.createElement('script'), { type: 'module', textContent }),
      );
    });
    await settle();
  }

  /** Clicks with the real mouse. */
  async function click(target) {
    await settle();
    const { left, top } = frame.getBoundingClientRect();
    const { x, y, width, height } = target.getBoundingClientRect();
    const position = [left + frame.clientLeft + x + width / 2, top + frame.clientTop + y + height / 2];
    await sendMouse({ type: 'click', position: position.map(Math.round) as [number, number] });
  }

  return { view, page: view.document, logged, load, loadTogether, click, settle };
}
