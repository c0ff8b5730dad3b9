import { expect, fixture, html, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { observableArray } from '../../src/signals/index.js';
import './define.js';

const part = (el, name) => el.shadowRoot.querySelector(`[part=${name}]`);
const until = (test) => waitUntil(test, undefined, { timeout: 5000 });

async function frames(count = 6) {
  while (count--) await nextFrame();
}

async function scroller(properties) {
  const box = await fixture(html`<div><infinite-scroll></infinite-scroll></div>`);
  Object.assign(box.style, { height: '200px', overflow: 'auto' });
  return Object.assign(box.firstElementChild, properties);
}

/** A `load` whose requests the test answers. */
function held() {
  const requests = [];
  const load = (request) => new Promise((resolve, reject) => requests.push({ ...request, resolve, reject }));
  return { requests, load };
}

describe('<infinite-scroll>', () => {
  it('fills its scrolling ancestor one item at a time, stops, and goes on when scrolled', async () => {
    const el = await scroller({ load: ({ offset }) => [offset], distance: 0 });
    await until(() => el.items.length >= 5);
    await frames();
    expect(el.items).to.eql([0, 1, 2, 3, 4]);
    el.parentNode.scrollTop = 1000;
    await until(() => el.items.length > 5);
  });

  it('takes blocks of any size, one request at a time, to the end', async () => {
    const { requests, load } = held();
    const items = observableArray();
    const el = await scroller({ load, items });
    await until(() => requests.length);
    void el.loadMore();
    el.parentNode.append(el);
    await frames();
    expect(requests).to.have.length(1);
    await expect(el).to.be.accessible();
    requests[0].resolve({ items: [], done: false });
    await until(() => requests[1]);
    requests[1].resolve(Array(1000).fill('x'));
    await frames();
    expect([items().length, requests.length]).to.eql([1000, 2]);
    el.parentNode.scrollTop = 1e6;
    await until(() => requests[2]);
    expect(requests[2]).to.include({ offset: 1000, page: 2, last: 'x' });
    requests[2].resolve([]);
    await until(() => part(el, 'status').textContent === 'No more items');
  });

  it('waits after an error for a retry by keyboard, and keeps the focus', async () => {
    const { requests, load } = held();
    const el = await scroller({ load });
    await until(() => requests.length);
    requests[0].reject(new Error('offline'));
    await frames();
    expect([el.status, requests.length]).to.eql(['error', 1]);
    await expect(el).to.be.accessible();
    part(el, 'button').focus();
    await sendKeys({ press: 'Enter' });
    requests[1].resolve({ items: ['a'], done: true });
    await frames();
    expect(el.shadowRoot.activeElement === part(el, 'status')).to.equal(true);
    expect(part(el, 'button').hidden).to.equal(true);
  });

  it('aborts on reset and on removal, and ignores the late answers', async () => {
    const { requests, load } = held();
    const el = await scroller({ load, items: ['old'] });
    await until(() => requests.length);
    el.reset();
    await until(() => requests[1]);
    el.remove();
    for (const { resolve } of requests) resolve(['late']);
    await frames();
    expect(requests.map(({ signal, offset }) => [signal.aborted, offset])).to.eql([
      [true, 1],
      [true, 0],
    ]);
    expect(el.items).to.eql([]);
  });

  it('names a wrong answer, and does not flood a server that adds nothing', async () => {
    let calls = 0;
    const el = await scroller({ load: () => 'text' });
    const { detail } = await new Promise((resolve) => el.addEventListener('error', resolve));
    expect(detail.error.message).to.contain('expected an array');
    el.load = () => void calls++;
    el.reset();
    await until(() => calls >= 19);
    await frames();
    expect(calls).to.be.at.most(20);
  });
});
