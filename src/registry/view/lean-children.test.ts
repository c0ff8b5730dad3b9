// Nothing here may import the binding engine. The second test is the first to need it.
import { expect, fixtureSync } from '@open-wc/testing';
import { components, html, whenReady } from '../../entries/components.js';
import { markup } from './view.js';

async function show(content) {
  const root = fixtureSync(`<div>${content}</div>`);
  await whenReady(root);
  return root.firstElementChild;
}

describe('children under knockon/components', () => {
  it('are shown with no shadow root, without the binding engine', async () => {
    components.register('lean-light', { shadow: false, template: () => html`[<slot></slot>]` });
    const element = await show('<lean-light>a</lean-light>');
    element.append('b');
    expect([element.textContent, markup.value]).to.eql(['[ab]', undefined]);
  });

  it('fetch the engine for a <template>', async () => {
    components.register('lean-rows', { template: () => [1, 2].map((n) => html`<slot .item=${n}></slot>`) });
    const element = await show('<lean-rows><template><b data-bind="text: $data"></b></template></lean-rows>');
    expect(element.textContent).to.equal('12');
  });
});
