import { expect } from '@open-wc/testing';
import ko from '../../../src/ko/index.js';
import { batch } from '../../../src/signals/index.js';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { place } from '../../support/page.js';
import { seeded } from './both-ways.js';

function bind(markup, model) {
  const root = place(markup);
  ko.applyBindings(model, root);
  return root;
}

describe('The work that a list does', () => {
  /** How many nodes `edit` inserts and removes, and how many rows it binds, in a list of fifty. */
  function cost(edit) {
    const items = ko.observableArray(Array.from({ length: 50 }, (_, index) => index));
    let bound = 0;
    const list = bind('<p data-bind="foreach: items"><i data-bind="text: $root.count($data)"></i></p>', {
      items,
      count: (item) => (bound++, item),
    }).firstChild;
    const observer = new MutationObserver(() => {});
    observer.observe(list, { childList: true });
    edit(items);
    expect(list.textContent).to.equal(items().join(''));
    const records = observer.takeRecords();
    return [
      ...['addedNodes', 'removedNodes'].map((kind) => records.flatMap((record) => [...record[kind]]).length),
      bound - 50,
    ];
  }

  it('binds one row for a push', () => expect(cost((items) => items.push(99))).to.eql([1, 0, 1]));
  it('removes one row for a removal', () => expect(cost((items) => items.remove(7))).to.eql([0, 1, 0]));
  it('moves two rows for a swap', () =>
    expect(cost((items) => items(items().with(1, 48).with(48, 1)))).to.eql([2, 2, 0]));
  it('does nothing for an equal array', () => expect(cost((items) => items([...items()]))).to.eql([0, 0, 0]));
});

describe('Order and faults', () => {
  it('runs an outer if before its content in a batch, whichever was written first', () => {
    const [shown, user] = [ko.observable(true), ko.observable({ name: 'a' })];
    const root = bind(
      '<p data-bind="if: shown"><b data-bind="foreach: [1]"><i data-bind="text: $root.user().name"></i></b></p>',
      { shown, user },
    );
    batch(() => (user(null), shown(false)));
    expect(root.textContent).to.equal('');
  });

  for (const outer of ['', 'foreach: [1, 2]']) {
    it(`names a failing binding and binds its neighbours, under "${outer}"`, () => {
      const root = place(
        `<p data-bind="${outer}"><b id="bad" data-bind="text: 1 + missing, class: 'on'"></b><u data-bind="text: (;"></u><i data-bind="text: 'ok'"></i></p>`,
      );
      const { message } = (() => {
        try {
          return ko.applyBindings({}, root);
        } catch (error) {
          return error;
        }
      })();
      for (const part of [
        'Unable to process binding "text: function(){return 1 + missing }"',
        'Position: 10',
        '<b id="bad"',
        'Unable to parse bindings.',
      ])
        expect(message).to.include(part);
      expect([root.textContent, root.querySelector('b').className]).to.eql([outer ? 'okok' : 'ok', 'on']);
    });
  }

  it('throws a later failure to the writer, and recovers', () => {
    const user = ko.observable({ name: 'a' });
    const root = bind('<i data-bind="text: user().name"></i><b data-bind="text: !user()"></b>', { user });
    expect(() => user(null)).to.throw('Unable to process binding');
    expect(root.textContent).to.equal('atrue');
    user({ name: 'b' });
    expect(root.textContent).to.equal('bfalse');
  });
});

bothKnockouts('Random edits', ({ ko, bind }) => {
  const markup = `<!-- ko foreach: { data: groups, beforeRemove } --><!-- ko if: open --><!-- ko foreach: items --><i data-bind="text: $parentContext.$index() + '.' + $index() + '=' + $data"></i>,<!-- /ko --><!-- /ko --><b data-bind="ifnot: open"><!-- ko with: name --><!-- ko text: $data --><!-- /ko --><!-- /ko --></b><!-- /ko -->`;

  function edit(array, random, make) {
    const at = () => random(array().length + 1);
    const edits = [
      () => array.push(make(), make()),
      () => array.unshift(make()),
      () => array.splice(at(), random(3), make()),
      () => array.splice(at(), 1),
      () => array.reverse(),
      () =>
        array(
          [...array(), make()]
            .map((item) => [random(9), item])
            .filter(([rank]) => rank)
            .sort(([a], [b]) => a - b)
            .map(([, item]) => item),
        ),
    ];
    edits[random(edits.length)]();
  }

  for (const seed of [1, 2, 3, 4]) {
    it(`show the model after each step, seed ${seed}`, () => {
      const random = seeded(seed);
      const group = () => ({
        name: `g${random(99)}`,
        open: ko.observable(!random(2)),
        items: ko.observableArray([random(4)]),
      });
      const groups = ko.observableArray();
      const leaving = [];
      const root = bind(markup, {
        groups,
        beforeRemove: seed % 2 ? (node) => leaving.push(node) : undefined,
      });
      for (let step = 0; step < 150; step++) {
        const chosen = groups()[random(groups().length)];
        if (!chosen || !random(2)) edit(groups, random, group);
        else if (random(3)) edit(chosen.items, random, () => random(4));
        else chosen.open(!chosen.open());
        leaving.splice(0).forEach((node) => node.remove());
        const expected = groups().map(({ name, open, items }, g) =>
          open()
            ? items()
                .map((item, i) => `${g}.${i}=${item},`)
                .join('')
            : name,
        );
        expect(root.textContent, `step ${step}`).to.equal(expected.join(''));
      }
    });
  }
});
