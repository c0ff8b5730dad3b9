import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { watch } from '../../src/element/directives/watch.js';
import {
  applyBindings,
  html,
  KnockonElement,
  observable,
  observableArray,
  removeNode,
  unlink,
  whenReady,
} from '../../src/entries/index.js';
import { freshName, register } from '../support/components.js';
import { nextTask, place } from '../support/page.js';
import { TAGS } from './leaks-subjects.js';

const SEED = 8;
const props = { label: String };
const template = '<b data-bind="text: label"></b>';

function defineClass(render) {
  const tag = freshName();
  customElements.define(
    tag,
    class extends KnockonElement {
      static properties = props;
      render() {
        return render(this);
      }
    },
  );
  return tag;
}

/** Each of these shows its `label`. */
const KINDS = {
  'a class': defineClass(({ label }) => html`${label}`),
  'a class that watches': defineClass(({ signals }) => html`${watch(signals.label)}`),
  'a component': register({ props, template }),
  'a synchronous component': register({ props, template, synchronous: true }),
  'a component that is kept alive': register({ props, template, keepAlive: true }),
  'a component with a Lit template': register({ props, template: ({ label }) => html`${label()}` }),
  ...Object.fromEntries(
    TAGS.filter((tag) => 'label' in document.createElement(tag).signals).map((tag) => [`<${tag}>`, tag]),
  ),
};

const steps = (actions) =>
  fc.array(fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.nat(2), fc.nat(2)), {
    maxLength: 30,
    size: 'max',
  });

const WAITS = { microtask: () => undefined, task: nextTask };

/** Only a step that is a wait gives pending work its turn. */
async function play(actions, sequence, world) {
  for (const [index, [name, a, b]] of sequence.entries()) {
    const result = actions[name](world, a, b, `text-${index}.`);
    if (name in WAITS) await result;
  }
  await nextTask();
}

const countsOf = (observables) => observables.map((each) => each.getSubscriptionsCount());

describe('after any sequence of attach, move, detach, link and write', function () {
  this.timeout(120_000);

  // A cell is the model of a value: a linked element shares the cell of its observable.
  const actions = {
    ...WAITS,
    attach: ({ parents, elements }, a, b) => parents[b].append(elements[a]),
    move: ({ elements }, a) => elements[a].parentNode?.prepend(elements[a]),
    detach: ({ elements }, a) => elements[a].remove(),
    detachParent: ({ parents }, a) => parents[a].remove(),
    attachParent: ({ parents, root }, a) => root.append(parents[a]),
    link({ elements, sources, cells, sourceCells }, a, b) {
      elements[a].label = sources[b];
      cells[a] = sourceCells[b];
    },
    unlink({ elements, cells }, a) {
      unlink(elements[a], 'label');
      cells[a] = { ...cells[a] };
    },
    writeSource: ({ sources, sourceCells }, a, _, text) => sources[a]((sourceCells[a].text = text)),
    writeElement: ({ elements, cells }, a, _, text) => (elements[a].label = cells[a].text = text),
  };

  for (const [kind, tag] of Object.entries(KINDS)) {
    it(`${kind} agrees with the model`, async () => {
      const run = async (sequence) => {
        const root = place('<div></div><div></div><div></div>');
        const cells = [0, 1, 2].map((index) => ({ text: `text-own${index}.` }));
        const sourceCells = [0, 1, 2].map((index) => ({ text: `text-source${index}.` }));
        const elements = cells.map(({ text }) => Object.assign(document.createElement(tag), { label: text }));
        const sources = sourceCells.map(({ text }) => observable(text));
        const parents = [...root.children];
        await play(actions, sequence, { root, parents, elements, sources, cells, sourceCells });

        expect(sources.map((source) => source())).to.eql(sourceCells.map(({ text }) => text));
        expect(elements.map(({ label }) => label)).to.eql(cells.map(({ text }) => text));
        // A view model that is kept alive goes on following its links while its element is out of the document.
        const isKeptAlive = kind.includes('kept alive');
        countsOf(sources).forEach((count, index) => {
          const linked = elements.filter((_, a) => cells[a] === sourceCells[index]);
          const { length: connected } = linked.filter((each) => each.isConnected);
          expect(count).to.be.within(connected, isKeptAlive ? linked.length : connected);
        });
        root.append(...elements.filter((element) => !element.isConnected));
        await whenReady(root);
        elements.forEach((element, a) => {
          const shown = (element.shadowRoot ?? element).innerHTML.match(/text-(own|source)?\d+\./g);
          expect([...new Set(shown)]).to.eql([cells[a].text]);
        });
        if (isKeptAlive) removeNode(root);
        else root.remove();
        // A component's links end with its view model, when the task is over.
        if (kind.includes('component')) await nextTask();
        expect(countsOf(sources)).to.eql([0, 0, 0]);
      };
      await fc.assert(fc.asyncProperty(steps(actions), run), {
        seed: SEED,
        numRuns: TAGS.includes(tag) ? 8 : 30,
      });
    });
  }

  it('bound rows of components agree with their arrays', async () => {
    const edits = {
      ...WAITS,
      add({ lists, items }, a, b, text) {
        items.push({ label: observable(text) });
        lists[a].splice(b, 0, items.at(-1));
      },
      move: ({ lists }, a, b) => lists[b].push(...lists[a].splice(0, 1)),
      reverse: ({ lists }, a) => lists[a].reverse(),
      remove: ({ lists }, a, b) => lists[a].splice(b, 1),
      toggle: ({ shown }, a) => shown[a](!shown[a]()),
      write: ({ items }, a, b, text) => items.at(-1 - a - b)?.label(text),
    };
    const tags = [KINDS['a class'], KINDS['a component'], KINDS['a component with a Lit template']];
    const row = `<i data-bind="text: label"></i>${tags.map((tag) => `<${tag} params="label: label"></${tag}>`).join('')}`;
    const run = async (sequence) => {
      const root = place(`<!-- ko foreach: lists --><!-- ko if: $root.shown[$index()] -->
        <!-- ko foreach: $rawData -->${row}<!-- /ko --><!-- /ko --><!-- /ko -->`);
      const lists = [0, 1, 2].map(() => observableArray());
      const world = { lists, shown: lists.map(() => observable(true)), items: [] };
      applyBindings(world, root);
      await play(edits, sequence, world);
      await whenReady(root);

      const visible = lists.flatMap((list, index) => (world.shown[index]() ? list() : []));
      expect([...root.children].map((child) => (child.shadowRoot ?? child).textContent)).to.eql(
        visible.flatMap(({ label }) => Array(4).fill(label())),
      );
      for (const item of world.items)
        expect(item.label.getSubscriptionsCount() > 0).to.equal(visible.includes(item));
    };
    await fc.assert(fc.asyncProperty(steps(edits), run), { seed: SEED, numRuns: 60 });
  });
});
