// A page with one form from a server, for tests of what happens before and during hydration.
import { nextFrame } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { treeNodes } from './aria-suite.js';
import { place } from './page.js';
import { CLIENTS, onServer, serverPage } from './ssr.js';

const SERVER = 'test/support/ssr-server.ts';

/** The ways to a page. Lit's renderer, `asTemplate`, does not see a tag's children. */
export const WAYS = [
  { render: 'asText', client: 'Knockon' },
  { render: 'asText', client: 'none' },
  { render: 'asTemplate', client: 'Knockon' },
  { render: 'asTemplate', client: 'Lit' },
].map((way) => ({ ...way, title: `${way.render}, hydrated by ${way.client}` }));

/** Shows a sample, `{ tag, attributes, content, properties }`, with no scripts. `hydrate` loads them. */
export async function served(sample, { render = 'asText', client = 'Knockon', head = '' } = {}) {
  const html = sample.html ?? (await onServer(SERVER, render, sample));
  const frame = await serverPage(`<form><input id="before">${html}<input id="after"></form>`, head);
  const { page, view } = frame;
  const el = Object.assign(page.querySelector('[data-sample]'), sample.properties);
  const events = [];
  for (const type of ['input', 'change']) el.addEventListener(type, () => events.push(type));

  return {
    ...frame,
    el,
    events,
    inner: (selector) => [...el.shadowRoot.querySelectorAll(selector)],
    sent: () => String(new URLSearchParams([...new view.FormData(page.forms[0])])),
    /** What was logged, apart from the advice that a page with no hydration gets. */
    faults: () => frame.logged.filter((text) => client !== 'none' || !text.includes('knockon/ssr/client')),
    async hydrate() {
      // A frame loads every module anew, so it gets only those of the tags that it has.
      const tags = new Set([...page.querySelectorAll(':not(:defined)')].map((each) => each.localName));
      await frame.load(...CLIENTS[client], ...[...tags].map((tag) => `elements/${tag}/define.ts`));
      await frame.settle();
    },
    /** Links the value to an observable of the frame's, before the tag is defined. */
    async link(initial) {
      const { observable } = await frame.load('src/signals/index.ts');
      el.value = observable(initial);
      return el.value;
    },
    /** Clicks with the real mouse. */
    async click(target) {
      await nextFrame();
      const outer = view.frameElement;
      const { left, top } = outer.getBoundingClientRect();
      const { x, y, width, height } = target.getBoundingClientRect();
      const position = [left + outer.clientLeft + x + width / 2, top + outer.clientTop + y + height / 2];
      await sendMouse({ type: 'click', position: position.map(Math.round) as [number, number] });
    },
  };
}

/** The names of the nodes with `role` in a sample's first HTML. The calling test's page must not define the tag. */
export async function namesBeforeScripts(sample, role) {
  const root = place();
  root.setHTMLUnsafe(await onServer(SERVER, 'asText', sample));
  const nodes = await treeNodes();
  root.remove();
  return nodes.filter((node) => node.role === role).map(({ name }) => name.trim());
}
