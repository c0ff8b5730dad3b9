import { expect, fixture } from '@open-wc/testing';
import { render } from 'lit';
import {
  loadKnockout,
  mount,
  mountTemplate,
  textOf,
  withProperties,
} from '../../../test/support/element-kit.js';
import { observable } from '../../signals/index.js';
import { html, types, watch } from '../index.js';

describe('watch', () => {
  it('updates text, attributes and properties at once, without a render', async () => {
    const name = observable('a');
    const el = await mountTemplate(
      () =>
        html`<p class="is-${watch(name)}" .title=${watch(name)} ?hidden=${watch(() => name() === 'b')}>
          ${watch(name)}
        </p>`,
    );
    name('b');
    const p = el.shadowRoot.querySelector('p');
    expect([textOf(el), p.className, p.title, p.hidden]).to.eql(['b', 'is-b', 'b', true]);
    await el.updateComplete;
    expect(el.renders).to.equal(1);
  });

  it('takes a plain value, and a function of the element’s own properties', async () => {
    const el = await mount(
      withProperties({ count: types.number }, (el) => html`${watch('n')}${watch(() => el.count)}`),
    );
    el.count = 1;
    expect(textOf(el)).to.equal('n1');
  });

  it('follows only its latest source, whoever made that', async () => {
    const ko = await loadKnockout();
    const sources = [observable(0), ko.observable(0), ko.observable(0), observable(0), observable(0)];
    const container = await fixture<HTMLElement>('<div></div>');
    for (const source of sources) {
      render(html`${watch(source)}`, container);
      source(sources.indexOf(source) + 1);
      expect(container.textContent).to.equal(String(source()));
      expect(sources.map((one) => one.getSubscriptionsCount())).to.eql(
        sources.map((one) => +(one === source)),
      );
    }
    render(html`${watch('plain')}`, container);
    expect(sources[4].getSubscriptionsCount()).to.equal(0);
  });

  it('lets go when its part is taken out of the template', async () => {
    const [open, name] = [observable(true), observable('a')];
    const el = await mountTemplate(() => html`${watch(() => (open() ? html`<b>${watch(name)}</b>` : ''))}`);
    open(false);
    expect([textOf(el), name.getSubscriptionsCount()]).to.eql(['', 0]);
  });

  it('lets go while the element is out of the document, and catches up', async () => {
    const name = observable('a');
    const el = await mountTemplate(() => html`${watch(name)}`);
    const parent = el.parentNode;
    el.remove();
    el.requestUpdate();
    await el.updateComplete;
    expect(name.getSubscriptionsCount()).to.equal(0);
    name('b');
    parent.append(el);
    expect([textOf(el), name.getSubscriptionsCount()]).to.eql(['b', 1]);
  });
});
