import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import '../../elements/define.js';
import { applyBindings, observable, registerTranslation, whenReady } from '../../src/entries/index.js';
import { register } from '../support/components.js';
import { captureWarnings } from '../support/element-kit.js';
import { place } from '../support/page.js';

const TEXT =
  '"\'><img class="planted" src="data:," onerror="window.planted = true">' +
  '<b class="planted" data-bind="text: plant()"></b><!-- ko text: plant() --><!-- /ko -->{{plant()}}${plant()}$&';

const TAGS = [...(await (await fetch('/elements/define.ts')).text()).matchAll(/([\w-]+)\/define\./g)].map(
  ([, tag]) => tag,
);

const propertiesOf = (tag): [string, any][] =>
  [...(customElements.get(tag) as any).elementProperties].filter(([, { state }]) => !state);

function* nodesIn(root) {
  for (const node of [...(root.shadowRoot?.childNodes ?? []), ...root.childNodes]) {
    yield node;
    yield* nodesIn(node);
  }
}

const timesShown = (root) =>
  [...nodesIn(root)].filter((node) => node instanceof Text && node.data.includes(TEXT)).length;

/** The signs that the text has been taken for markup or for a binding. */
function traces(root) {
  const nodes = [...nodesIn(root)].filter((node) =>
    node instanceof Element
      ? node.matches('.planted')
      : node instanceof Comment && node.data.includes('plant'),
  );
  return [...nodes.map((node) => node.nodeName), ...((window as any).planted ? ['ran'] : [])];
}

/** The element, inside bound markup where `plant` can be called. */
async function placeBound(tag, prepare: (element: any) => unknown = () => undefined) {
  const root = place();
  const element: any = document.createElement(tag);
  prepare(element);
  root.append(element);
  await whenReady(root);
  applyBindings({ plant: () => ((window as any).planted = true) }, root);
  return { root, element };
}

/** Checks the element as it is, then in error, then open. */
async function expectText(root, element) {
  for (const step of ['blur', 'reportValidity', 'show']) {
    if (step !== 'show' || 'open' in element) element[step]?.();
    await whenReady(root);
    expect(traces(root), `after ${step}()`).to.eql([]);
  }
}

describe('text stays text', () => {
  captureWarnings();
  afterEach(() => delete (window as any).planted);

  it('would be noticed if it did not', async () => {
    const { root } = await placeBound('div', (div) => (div.innerHTML = TEXT));
    expect(traces(root)).to.eql(['IMG', 'B', '#comment', 'ran']);
    await new Promise((done) => root.querySelector('img').addEventListener('error', done));
    expect(TAGS).to.include.members(['text-input', 'data-table']);
  });

  for (const tag of TAGS) {
    describe(`in <${tag}>`, () => {
      it('as every attribute', async () => {
        const { root, element } = await placeBound(tag, (element) => {
          // A boolean would take it for true, and disable the element.
          for (const [, { attribute, type }] of propertiesOf(tag))
            if (attribute && !type?.test(true)) element.setAttribute(attribute, TEXT);
        });
        await expectText(root, element);
      });

      it('as each property in turn, plain, linked and in a list', async () => {
        const { root, element } = await placeBound(tag);
        for (const [name] of propertiesOf(tag)) {
          for (const value of [TEXT, [TEXT], observable(TEXT)]) {
            element[name] = value;
            await whenReady(root);
            expect(traces(root), name).to.eql([]);
          }
          element[name] = undefined;
        }
      });

      const lists = propertiesOf(tag).filter(([name]) => /^(items|options|rows)$/.test(name));
      for (const [name] of lists.filter(([, { type }]) => type?.test([]) !== false)) {
        it(`in its ${name}`, async () => {
          const fields = ['label', 'value', 'text', 'name', 'badge', 'group', 'description', TEXT];
          const item = Object.fromEntries(fields.map((field) => [field, TEXT]));
          const { root, element } = await placeBound(tag, (element) => (element[name] = [item, TEXT]));
          element.show?.();
          await waitUntil(() => timesShown(root), 'it is not shown', { timeout: 8000 });
          await expectText(root, element);
        });
      }

      if ('setCustomValidity' in customElements.get(tag).prototype) {
        it('as a validation message', async () => {
          const { root, element } = await placeBound(tag);
          element.setCustomValidity(TEXT);
          await expectText(root, element);
          expect(element.validationMessage).to.equal(TEXT);
        });
      }
    });
  }

  it('as a file name, taken or refused', async () => {
    const { root, element } = await placeBound('file-drop', (drop) =>
      Object.assign(drop, { accept: '.txt', multiple: true }),
    );
    const dataTransfer = new DataTransfer();
    for (const ending of ['.txt', '.exe']) dataTransfer.items.add(new File(['a'], TEXT + ending));
    const input = element.shadowRoot.querySelector('input');
    input.files = dataTransfer.files;
    input.dispatchEvent(new Event('change'));
    await waitUntil(() => timesShown(root) >= 2, 'it is not shown', { timeout: 8000 });
    await expectText(root, element);
  });

  it("as a toast's message and action, and as a column's heading and cell", async () => {
    const { root: toasts, element } = await placeBound('toast-stack');
    element.show(TEXT, { action: { label: TEXT, onClick: () => undefined } });
    element.show(new Error(TEXT));
    const { root: table } = await placeBound('data-table', (table) =>
      Object.assign(table, { rows: [{}], columns: [{ label: TEXT, width: TEXT, render: () => TEXT }] }),
    );
    await waitUntil(() => timesShown(toasts) >= 3 && timesShown(table) >= 2, 'not shown', { timeout: 8000 });
    expect([...traces(toasts), ...traces(table)]).to.eql([]);
  });

  it('as a translation', async () => {
    registerTranslation('tlh', { emptyLabel: TEXT });
    const { root } = await placeBound('data-table', (table) => (table.lang = 'tlh'));
    expect(timesShown(root)).to.equal(1);
    expect(traces(root)).to.eql([]);
  });

  it("in the bindings, and in a component's props, params and attributes", async () => {
    const template = '<i data-bind="text: note"></i>';
    const [declared, plain] = [register({ props: { note: String }, template }), register({ template })];
    const root = place(`
      <p data-bind="text: note, attr: { title: note }, class: 'a', style: { color: note }"></p>
      <!-- ko text: note --><!-- /ko -->
      <p data-bind="foreach: [note]"><i data-bind="text: $data"></i></p>
      <select data-bind="options: [note], optionsCaption: note"></select>
      <textarea data-bind="value: note"></textarea>
      <${declared} params="note: note"></${declared}><${declared} id="declared"></${declared}>
      <${plain} params="note: note"></${plain}><${plain} id="plain"></${plain}>`);
    for (const tag of root.querySelectorAll('[id]')) tag.setAttribute('note', TEXT);
    applyBindings({ note: TEXT, plant: () => ((window as any).planted = true) }, root);
    await whenReady(root);
    await nextFrame();
    expect(timesShown(root)).to.equal(9);
    expect(traces(root)).to.eql([]);
  });
});
