import { expect, fixture, html, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { observableArray } from '../../src/signals/index.js';
import './define.js';

const rows = (el) => [...el.shadowRoot.querySelectorAll('[part~=item]')];
const until = (test) => waitUntil(test, undefined, { timeout: 5000 });
const fetched = () =>
  performance.getEntriesByType('resource').some(({ name }) => /virtual-engine/.test(name));

async function list(items, selection) {
  const el = await fixture(html`<list-group virtual .items=${items} selection=${selection}></list-group>`);
  el.style.maxHeight = '300px';
  await until(() => rows(el).length);
  return el;
}

describe('<list-group virtual>', () => {
  const many = Array.from({ length: 100_000 }, (_, index) => `Item ${index}`);

  it('fetches the virtualizer only when it is asked for', async () => {
    performance.clearResourceTimings();
    const el = await fixture(html`<list-group items="[1]"></list-group>`);
    expect(fetched()).to.equal(false);
    el.virtual = true;
    await until(fetched);
  });

  it('selects rows that were not in the DOM', async () => {
    const el = await list(many, 'single');
    el.focus();
    await sendKeys({ press: 'End' });
    expect(el.value).to.equal('Item 99999');
    await until(() => el.shadowRoot.querySelector('[data-active]')?.ariaPosInSet === '100000');
    expect(rows(el).length).to.be.below(200);
    await expect(el).to.be.accessible();
  });

  it('follows an observable array', async () => {
    const items = observableArray(['a', 'a']);
    const el = await list(items, 'none');
    items.push('b');
    await until(() => rows(el).length === 3);
    expect(rows(el).map((row) => row.ariaSetSize)).to.eql(['3', '3', '3']);
    await expect(el).to.be.accessible();
    items.removeAll();
    await until(() => !rows(el).length);
    items.push('c');
    await until(() => rows(el)[0]?.textContent.trim() === 'c');
  });
});
