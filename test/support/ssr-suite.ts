import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { CLIENTS, deepElements, deepFocus, onServer, serverPage } from './ssr.js';

const SERVER = 'test/support/ssr-server.ts';

/** The ways from a server to a page. Only `renderHtml` sees a tag's children, and so can give its final size. */
const ROUTES = [
  { title: 'from renderHtml', render: 'asText', client: 'Knockon', keepsSize: true },
  { title: "from Lit's renderer, with Lit's hydration", render: 'asTemplate', client: 'Lit' },
];

const sizeOf = (element) => {
  const { width, height } = element.getBoundingClientRect();
  return [Math.round(width), Math.round(height)];
};

/** Counts the calls of `render()` on an element, which need not be upgraded yet. */
function countRenders(element) {
  const renders = { count: 0 };
  element.render = () => {
    renders.count++;
    return Object.getPrototypeOf(element).render.call(element);
  };
  return renders;
}

/** What a shadow root holds, without the markers, the server's styles and the numbers in generated names. */
function outline(root) {
  return [...root.childNodes]
    .map((node) => {
      if (node.nodeType === Node.TEXT_NODE) return node.data;
      if (node.nodeType !== Node.ELEMENT_NODE || node.localName === 'style') return '';
      const attributes = [...node.attributes]
        // A server can give a field its state only through these.
        .filter(({ name }) => !(node.matches('input') && ['value', 'checked'].includes(name)))
        .map(({ name, value }) => ` ${name}="${value.trim().replaceAll(/(?<=[a-z]-)\d+/g, '#')}"`);
      const state = node.matches('input, textarea') ? ` ${node.value}/${node.checked}` : '';
      const inside = node.matches('textarea') ? '' : outline(node);
      const shadow = node.shadowRoot ? `{${outline(node.shadowRoot)}}` : '';
      return `<${node.localName}${attributes.sort().join('')}${state}>${shadow}${inside}</>`;
    })
    .join('')
    .replaceAll(/\s+/g, ' ');
}

/**
 * Tests that a tag renders on a server and hydrates, in each of `samples`: `{ attributes, content, properties }` by
 * name. `modules` define the tag, unless it is a shipped one.
 */
export function ssrSuite(tag, samples, modules = ['test/support/ssr-elements.ts']) {
  for (const { title, render, client, keepsSize } of ROUTES) {
    describe(`<${tag}> ${title}`, function () {
      // The first call starts the server.
      this.timeout(60_000);
      const entries = Object.entries<any>(samples);

      it('is drawn before any script, and hydrates in place to what a browser would render', async () => {
        await onServer(SERVER, 'load', ...modules);
        let html = '';
        for (const [, sample] of entries)
          html += `<div>${await onServer(SERVER, render, { tag, ...sample })}</div>`;
        const { view, page, load, settle, logged } = await serverPage(html);
        // A virtual list draws only the rows that are in view.
        view.frameElement.height = 5000;
        await settle();
        const elements = [...page.querySelectorAll('[data-sample]')];
        const drawn = elements.map((element, index) => {
          expect(element.shadowRoot, `the shadow root of ${entries[index][0]}`).to.not.equal(null);
          Object.assign(element, entries[index][1].properties);
          return {
            size: sizeOf(element),
            nodes: deepElements(element.shadowRoot),
            renders: countRenders(element),
          };
        });

        await load(...CLIENTS[client], ...modules);
        await Promise.all(elements.map((element) => element.updateComplete));
        expect(logged).to.eql([]);
        const sizes = elements.map(sizeOf);

        const twinRenders = [];
        const twins = entries.map(([, { attributes = '', content = '', properties }]) => {
          const parent = page.createElement('div');
          parent.innerHTML = `<${tag} ${attributes}>${content}</${tag}>`;
          Object.assign(parent.firstChild, properties);
          twinRenders.push(countRenders(parent.firstChild));
          return page.body.appendChild(parent).firstChild;
        });
        await Promise.all(twins.map((twin) => twin.updateComplete));
        // It takes some frames to measure them.
        for (let frame = 0; frame < 4; frame++) await settle();

        for (const [index, [name, { content }]] of entries.entries()) {
          const { size, nodes, renders } = drawn[index];
          // Hydrating is the first render. Only children that the server did not see may take one more.
          const allowed = twinRenders[index].count + (keepsSize || !content ? 0 : 1);
          expect(renders.count, `the renders of ${name}`).to.be.within(1, allowed);
          // What stood in for children that the server did not see may go.
          const lost = nodes
            .filter((node) => !node.isConnected && !node.matches('[data-until-hydrated]'))
            .map((node) => node.localName);
          if (keepsSize || !content) expect(lost, `what ${name} lost`).to.eql([]);
          if (keepsSize) expect(size, `the size of ${name}`).to.eql(sizes[index]);
          expect(outline(elements[index].shadowRoot), name).to.equal(outline(twins[index].shadowRoot));
        }
        expect(logged).to.eql([]);
      });

      it('keeps the focus, and what was typed with its caret', async () => {
        await onServer(SERVER, 'load', ...modules);
        const [[, sample]] = entries;
        const html = await onServer(SERVER, render, { tag, ...sample });
        const { page, load, click, logged } = await serverPage(`<input>${html}<input>`);
        const element = Object.assign(page.querySelector('[data-sample]'), sample.properties);
        await click(page.querySelector('input'));
        await sendKeys({ press: 'Tab' });
        const focused = deepFocus(page);
        const takesText = element.matches(':focus') && focused.selectionStart != null && !focused.readOnly;
        if (takesText) {
          await sendKeys({ press: 'End' });
          await sendKeys({ type: '13' });
          await sendKeys({ press: 'ArrowLeft' });
        }

        await load(...CLIENTS[client], ...modules);
        expect(deepFocus(page) === focused, `the focus is on <${deepFocus(page).localName}>`).to.equal(true);
        if (takesText) {
          await sendKeys({ type: '2' });
          expect(focused.value.replaceAll(/\D/g, '')).to.match(/123$/);
        }
        expect(logged).to.eql([]);
      });
    });
  }
}
