import { expect } from '@open-wc/testing';
import { register } from '../../../test/support/components.js';
import { nextTask, place } from '../../../test/support/page.js';
import { applyBindings, observable, observableArray, removeNode, whenReady } from '../../entries/index.js';

/** The animations are long, and the tests end them. */
const KEYFRAMES = '@keyframes in { from { opacity: 0 } } @keyframes out { to { opacity: 0 } }';
const PAGE_STYLE = `<style>${KEYFRAMES}
  [data-transition=enter] { animation: in 60s } [data-transition=leave] { animation: out 60s }</style>`;

const phases = (parent) =>
  [...parent.children].map((child) => `${child.textContent} ${child.dataset.transition ?? 'still'}`);

async function finishAnimations(root) {
  await nextTask();
  const shadowRoots = [...root.querySelectorAll('*')].flatMap((each) => each.shadowRoot ?? []);
  for (const each of [document, ...shadowRoots])
    for (const animation of each.getAnimations()) animation.finish();
  await nextTask();
}

async function bound(markup, viewModel, style = PAGE_STYLE) {
  const root = place(markup + style);
  applyBindings(viewModel, root);
  await whenReady(root);
  return root.firstElementChild;
}

const card = (more = {}) => register({ transition: true, template: '<b data-bind="text: id"></b>', ...more });

describe('a component with a transition', () => {
  it('enters, and stays inert with its view model ended until it has left', async () => {
    const log = [];
    const name = card({ methods: { dispose: () => log.push('end') } });
    const shown = observable(true);
    const box = await bound(`<div data-bind="if: shown"><${name} params="id: 'a'"></${name}></div>`, {
      shown,
    });
    await nextTask();
    expect(phases(box)).to.eql(['a enter']);
    await finishAnimations(box);
    expect(phases(box)).to.eql(['a still']);
    shown(false);
    await nextTask();
    expect([phases(box), box.firstElementChild.inert, log]).to.eql([['a leave'], true, ['end']]);
    await finishAnimations(box);
    expect(phases(box)).to.eql([]);
  });

  it('leaves a list in its place, while the list goes on changing', async () => {
    const name = card();
    const ids = observableArray(['a', 'b', 'c']);
    const box = await bound(`<div data-bind="foreach: ids"><${name} params="id: $data"></${name}></div>`, {
      ids,
    });
    await finishAnimations(box);
    ids.remove('b');
    ids.push('d');
    await whenReady(box);
    await nextTask();
    expect(phases(box)).to.eql(['a still', 'b leave', 'c still', 'd enter']);
    await finishAnimations(box);
    ids([]);
    await nextTask();
    expect(phases(box)).to.eql(['a leave', 'c leave', 'd leave']);
    await finishAnimations(box);
    expect(phases(box)).to.eql([]);
  });

  it('waits for a transition in its own style, but not for an endless animation', async () => {
    const name = card({
      style: `${KEYFRAMES} b { transition: opacity 60s; display: block } :host([data-transition=leave]) b { opacity: 0 }
        :host([data-transition]) { animation: in 1s infinite }`,
    });
    const element = await bound(`<${name} params="id: 1"></${name}>`, {}, '');
    await nextTask();
    expect(element.dataset.transition).to.be.undefined;
    removeNode(element);
    await nextTask();
    expect(element.isConnected).to.be.true;
    for (const animation of element.shadowRoot.querySelector('b').getAnimations()) animation.finish();
    await nextTask();
    expect(element.isConnected).to.be.false;
  });

  it('goes before the next frame if nothing is styled, and at once without the key', async () => {
    const [styled, plain] = [card(), card({ transition: false })];
    const box = await bound(
      `<div><${styled} params="id: 1"></${styled}><${plain} params="id: 2"></${plain}></div>`,
      {},
      '',
    );
    [...box.children].forEach(removeNode);
    expect(phases(box)).to.eql(['1 leave']);
    await nextTask();
    expect(phases(box)).to.eql([]);
  });

  it('takes its fields out of the form while it leaves', async () => {
    const plain = card({ template: '<input name="note" required>' });
    const control = card({ formAssociated: true, props: { value: String }, template: '' });
    const form = await bound(
      `<form><${plain}></${plain}><${control} name="it" required></${control}></form>`,
      {},
    );
    const seen = () => [form.children.length, form.elements.length, form.checkValidity()];
    expect(seen()).to.eql([2, 2, false]);
    [...form.children].forEach(removeNode);
    await nextTask();
    expect(seen()).to.eql([2, 0, true]);
  });

  it('makes room at once when the component around it is replaced', async () => {
    const inner = card();
    const name = observable(register({ template: `<${inner} params="id: 'old'"></${inner}>` }));
    const box = await bound('<div data-bind="component: name"></div>', { name });
    name(register({ template: '<p>new</p>' }));
    await whenReady(box);
    expect(phases(box)).to.eql(['new still']);
  });
});

describe('the transitions of <component-outlet>', () => {
  it('keeps the old view, inert, while the styles of the page animate both', async () => {
    const outlet = await bound(
      `<component-outlet name="${register({ template: 'A' })}"></component-outlet>`,
      {},
    );
    expect(phases(outlet)).to.eql(['A enter']);
    await finishAnimations(outlet);
    outlet.name = register({ template: 'B' });
    await whenReady(outlet);
    expect([phases(outlet), outlet.firstElementChild.inert]).to.eql([['A leave', 'B enter'], true]);
    expect(outlet.getAnimations({ subtree: true }).map(({ animationName }) => animationName)).to.have.members(
      ['out', 'in'],
    );
    await finishAnimations(outlet);
    expect(phases(outlet)).to.eql(['B still']);
  });
});
