// Nothing here may import the binding engine: the tests see when it is fetched. Each builds on the one before it.
import { expect, fixtureSync } from '@open-wc/testing';
import { removeNode } from '../bindings/dom/disposal.js';
import { components, html, types, whenReady } from '../entries/components.js';

const requested: string[] = [];
new PerformanceObserver((list) => requested.push(...list.getEntries().map(({ name }) => name))).observe({
  type: 'resource',
  buffered: true,
});

async function fetchedParts() {
  await new Promise((resolve) => setTimeout(resolve));
  const all = [...requested, ...performance.getEntriesByType('resource').map(({ name }) => name)];
  const parts = {
    engine: '/bindings/apply/walk.',
    outlet: '/registry/outlet.',
    control: '/element/form-control.',
  };
  return Object.keys(parts).filter((part) => all.some((url) => url.includes(parts[part])));
}

async function show(markup: string) {
  const root = fixtureSync(`<div>${markup}</div>`);
  await whenReady(root);
  return root.firstElementChild as any;
}

const textOf = (element: Element) => (element.shadowRoot ?? element).textContent.trim();

describe('knockon/components', () => {
  components.register('lean-lit', {
    props: { seats: types.number },
    template: ({ seats }) => html`${seats()}<slot></slot>`,
  });
  components.register('lean-markup', {
    props: { seats: types.number },
    template: '<b data-bind="text: seats"></b>',
  });

  it('shows a Lit template, and fetches nothing for it', async () => {
    const element = await show('<lean-lit seats="2"></lean-lit>');
    element.params = { seats: 3 };
    await element.updateComplete;
    expect([textOf(element), await fetchedParts()]).to.eql(['3', []]);
  });

  it('fetches the outlet for the first of its elements', async () => {
    const outlet = await show('<component-outlet name="lean-lit"></component-outlet>');
    outlet.params = { seats: 4 };
    await whenReady(outlet);
    expect([textOf(outlet.firstElementChild), await fetchedParts()]).to.eql(['4', ['outlet']]);
  });

  it('fetches what a transition and a required module need, without the engine', async () => {
    const source = 'export default { transition: true, template: () => "required" }';
    components.register('lean-required', { require: `data:text/javascript,${source}` });
    const element = await show('<lean-required></lean-required>');
    removeNode(element);
    expect([textOf(element), element.dataset.transition]).to.eql(['required', 'leave']);
    expect(await fetchedParts()).to.eql(['outlet']);
  });

  it('fetches the binding engine for markup and for params, all at one time', async () => {
    const root = await show(`<p>
      <lean-markup seats="5"></lean-markup><lean-lit params="seats: 2 * 3"></lean-lit>
      <component-outlet name="lean-markup" params="seats: 7"></component-outlet>
    </p>`);
    const [markup, lit, outlet] = root.children;
    expect([markup, lit, outlet.firstElementChild].map(textOf)).to.eql(['5', '6', '7']);
    expect(await fetchedParts()).to.eql(['engine', 'outlet']);
  });

  it('fetches the base of form controls for the first control', async () => {
    components.register('lean-control', {
      formAssociated: true,
      props: { value: types.number },
      template: () => html``,
    });
    const form = await show('<form><lean-control name="stars" value="4"></lean-control></form>');
    expect([...new FormData(form)]).to.eql([['stars', '4']]);
    expect(await fetchedParts()).to.include('control');
  });

  it('shares its components with knockon, and is bound by its applyBindings', async () => {
    const whole = await import('../entries/index.js');
    const element = await show('<lean-lit><i data-bind="text: note"></i></lean-lit>');
    whole.applyBindings({ note: 'bound' }, element);
    await whenReady(element);
    expect([whole.components.isRegistered('lean-lit'), element.textContent]).to.eql([true, 'bound']);
  });
});
