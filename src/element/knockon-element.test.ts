import { expect } from '@open-wc/testing';
import { mount, mountTemplate, textOf, withProperties } from '../../test/support/element-kit.js';
import { observable, pureComputed } from '../signals/index.js';
import { html, KnockonElement, types } from './index.js';

describe('render()', () => {
  it('runs once for several changes to what it read', async () => {
    const [first, last] = [observable('a'), observable('b')];
    const el = await mountTemplate(() => html`${first()}${last()}`);
    first('c');
    last('d');
    first('e');
    await el.updateComplete;
    expect([textOf(el), el.renders]).to.eql(['ed', 2]);
  });

  it('follows only what it read last time', async () => {
    const [open, detail] = [observable(true), observable('a')];
    const el = await mountTemplate(() => (open() ? detail() : 'shut'));
    open(false);
    await el.updateComplete;
    detail('b');
    expect([el.isUpdatePending, detail.getSubscriptionsCount()]).to.eql([false, 0]);
  });

  it('does not run when a computed comes out the same', async () => {
    const count = observable(1);
    const odd = pureComputed(() => count() % 2);
    const el = await mountTemplate(() => odd());
    count(3);
    expect(el.isUpdatePending).to.be.false;
    count(4);
    await el.updateComplete;
    expect(textOf(el)).to.equal('0');
  });

  it('follows the property of another element, and a computed of its own', async () => {
    const other = await mount(withProperties({ count: types.number }));
    const el = await mount(
      class extends withProperties({ count: types.number }, (el) => `${other.count} ${el.double()}`) {
        double = pureComputed(() => (this as any).count * 2);
      },
    );
    other.count = 1;
    await el.updateComplete;
    expect(textOf(el)).to.equal('1 0');
    el.count = 2;
    await el.updateComplete;
    expect([textOf(el), el.renders]).to.eql(['1 4', 3]);
  });

  it('recovers when what made it throw changes', async () => {
    const json = observable('1');
    const el = await mountTemplate(() => JSON.parse(json()));
    json('{');
    expect(() => el.performUpdate()).to.throw(SyntaxError);
    json('2');
    await el.updateComplete;
    expect(textOf(el)).to.equal('2');
  });
});

describe('an element that leaves the document', () => {
  let name, el, parent;
  beforeEach(async () => {
    name = observable('a');
    const upper = pureComputed(() => name().toUpperCase());
    el = await mountTemplate(() => upper());
    parent = el.parentNode;
  });

  it('drops its subscriptions, and catches up when it returns', async () => {
    el.remove();
    expect(name.getSubscriptionsCount()).to.equal(0);
    name('b');
    expect(el.isUpdatePending).to.be.false;
    parent.append(el);
    await el.updateComplete;
    expect([textOf(el), name.getSubscriptionsCount()]).to.eql(['B', 1]);
  });

  it('keeps none from a render that was still due', async () => {
    name('b');
    el.remove();
    await el.updateComplete;
    expect(name.getSubscriptionsCount()).to.equal(0);
    name('c');
    parent.append(el);
    await el.updateComplete;
    expect(textOf(el)).to.equal('C');
  });

  it('loses no change made in the middle of a move', async () => {
    el.remove();
    name('b');
    parent.append(el);
    parent.append(el);
    await el.updateComplete;
    expect([textOf(el), name.getSubscriptionsCount()]).to.eql(['B', 1]);
  });

  it('does not render again for a move if it read no observable', async () => {
    const plain = await mountTemplate(() => 'text');
    parent.append(plain);
    await plain.updateComplete;
    expect(plain.renders).to.equal(1);
  });
});

describe('toggleState()', () => {
  it('turns a custom state on and off', async () => {
    const el = await mount(class extends KnockonElement {});
    el.toggleState('busy', true);
    expect(el.matches(':state(busy)')).to.be.true;
    el.toggleState('busy', false);
    expect(el.matches(':state(busy)')).to.be.false;
  });
});
