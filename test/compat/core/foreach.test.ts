import { expect } from '@open-wc/testing';
import { bothWays } from './both-ways.js';

const ROW = '<i data-bind="text: $data"></i>';

bothWays('foreach', ({ ko, bind, first, handler, override, isOurs }) => {
  function list(items, settings = {}, row = ROW) {
    const data = ko.observableArray([...items]);
    return {
      data,
      element: first(`<div data-bind="foreach: settings">${row}</div>`, { settings: { data, ...settings } }),
    };
  }

  it('shows nothing for nothing, and any kind of item', () => {
    const { data, element } = list([null, undefined, 0, '', 'a', 'a']);
    expect([element.children.length, element.textContent]).to.eql([6, '0aa']);
    for (const nothing of [null, undefined, []]) {
      data(['b']);
      data(nothing);
      expect(element.childNodes.length).to.equal(0);
    }
  });

  it('keeps rows and renumbers them', () => {
    const { data, element } = list('abc', {}, '<i data-bind="text: $index() + $data"></i>');
    const [a, , c] = element.children;
    data.reverse();
    data.splice(1, 1, 'x', 'y');
    expect(element.textContent).to.equal('0c1x2y3a');
    expect([element.firstChild === c, element.lastChild === a]).to.eql([true, true]);
  });

  it('keeps rows when an expression gives a new array', () => {
    const least = ko.observable(0);
    const element = first(`<p data-bind="foreach: [1, 2, 3].filter((n) => n > least())">${ROW}</p>`, {
      least,
    });
    const last = element.lastChild;
    least(1);
    expect([element.textContent, element.lastChild === last]).to.eql(['23', true]);
  });

  it('names the item and its index', () => {
    const inner = `<!-- ko foreach: { data: [7], as: 'n', noChildContext: true } --><i data-bind="text: it + itIndex() + n + nIndex() + $data"></i><!-- /ko -->`;
    expect(list('ab', { as: 'it' }, inner).element.textContent).to.equal('a070ab170b');
  });

  it('follows observable items in place, and writes to them through $rawData', () => {
    const item = ko.observable('a');
    const { element } = list([item], {}, '<i data-bind="text: $data, click: () => $rawData($data + 1)"></i>');
    const row = element.firstChild;
    row.click();
    expect([item(), row.textContent, element.firstChild === row]).to.eql(['a1', 'a1', true]);
  });

  it('calls function items', () => {
    const x = ko.observable('a');
    const { element } = list([() => x()]);
    x('b');
    expect(element.textContent).to.equal('b');
  });

  it('hides destroyed items when asked to', () => {
    const gone = ko.observable(false);
    const items = [{ n: 1, _destroy: true }, { n: 2, _destroy: gone }, { n: 3 }];
    const row = '<i data-bind="text: n + \':\' + $index()"></i>';
    expect(list(items, {}, row).element.textContent).to.equal('1:02:13:2');
    const { data, element } = list(items, { includeDestroyed: false }, row);
    gone(true);
    expect(element.textContent).to.equal('3:0');
    data.destroy(items[2]);
    expect(element.textContent).to.equal('');
    override(ko.options, 'foreachHidesDestroyed', true);
    expect(
      [{}, { includeDestroyed: true }].map((settings) => list(items, settings, row).element.children.length),
    ).to.eql([0, 3]);
  });

  it('calls afterRender with all the bound nodes of a row, and does not depend on it', () => {
    const [other, calls] = [ko.observable(), []];
    const afterRender = (nodes, item) =>
      calls.push([nodes.length, nodes[2].textContent, nodes[0].isConnected, item, other()]);
    list('a', { afterRender }, ` <!-- ko if: true -->${ROW}<!-- /ko -->`).data.push('b');
    other(1);
    expect(calls).to.eql([
      [4, 'a', true, 'a', undefined],
      [4, 'b', true, 'b', undefined],
    ]);
  });

  it('cleans a row for beforeRemove, and leaves its removal to that', () => {
    const [x, leaving] = [ko.observable('!'), []];
    const { data, element } = list(
      'abc',
      { x, beforeRemove: (node) => leaving.push(node) },
      '<i data-bind="text: $data + $parent.settings.x()"></i>',
    );
    data.remove('b');
    x('?');
    data.push('b');
    expect(element.textContent).to.equal('a?b!c?b?');
    leaving[0].remove();
    data.unshift('d');
    expect([element.textContent, leaving.length]).to.eql(['d?a?c?b?', 1]);
  });

  const edits = [
    ['a', 'b', 'ba', 'afterRender b, beforeRemove a0, afterAdd b0'],
    [
      'abc',
      'xy',
      'xaybc',
      'afterRender x, afterRender y, beforeRemove a0, beforeRemove b1, beforeRemove c2, afterAdd x0, afterAdd y1',
    ],
    [
      'ab',
      'xyb',
      'axyb',
      'beforeMove b1, afterRender x, afterRender y, beforeRemove a0, afterMove b2, afterAdd x0, afterAdd y1',
    ],
    ['abc', 'cba', 'cba', 'beforeMove a0, beforeMove c2, afterMove c0, afterMove a2'],
    [
      'abcd',
      'axd',
      'axbcd',
      'beforeMove d3, afterRender x, beforeRemove b1, beforeRemove c2, afterMove d2, afterAdd x1',
    ],
  ];
  for (const [from, to, shown, calls] of edits) {
    it(`calls its callbacks in order from ${from} to ${to}`, () => {
      const log = [];
      const settings = { afterRender: (_nodes, item) => log.push(`afterRender ${item}`) };
      for (const name of ['afterAdd', 'beforeRemove', 'beforeMove', 'afterMove']) {
        settings[name] = (node, index) => log.push(`${name} ${node.textContent}${index}`);
      }
      const { data, element } = list(from, settings);
      expect(log.splice(0)).to.have.length(from.length);
      data([...to]);
      expect([element.textContent, log.join(', ')]).to.eql([shown, calls]);
    });
  }

  it('moves and removes the nodes that a row has gained', () => {
    const more = ko.observable(false);
    const { data, element } = list(
      'ab',
      { more },
      `<!-- ko if: $parent.settings.more -->${ROW}<!-- /ko -->,`,
    );
    more(true);
    data.reverse();
    expect(element.textContent).to.equal('b,a,');
    data.shift();
    expect([element.textContent, element.childNodes.length]).to.eql(['a,', 4]);
  });

  it('keeps the focus in a row that moves', () => {
    for (const index of [0, 1, 2]) {
      const { data, element } = list('abc', {}, '<input>');
      const input = element.children[index];
      input.focus();
      data.reverse();
      expect(document.activeElement === input).to.equal(true);
    }
  });

  it('goes on when other code has removed a row', () => {
    const { data, element } = list('abc');
    element.children[1].remove();
    data.splice(1, 0, 'x');
    expect(element.textContent).to.equal('axc');
    data.remove('b');
    data.push('d');
    expect(element.textContent).to.equal('axcd');
  });

  it('leaves the nodes of other code when it is emptied', () => {
    for (const method of ['prepend', 'append']) {
      const { data, element } = list('abc');
      element[method]('!');
      data([]);
      expect(element.textContent).to.equal('!');
    }
  });

  it('agrees with a row that was dragged, or puts it back', () => {
    const { data, element } = list('abc');
    element.append(element.firstChild);
    data.push(data.shift());
    expect(element.textContent).to.equal('bca');
    element.append(element.firstChild);
    data([...data(), 'd']);
    expect(element.textContent).to.equal('bcad');
  });

  it('shows a change that afterAdd makes', () => {
    const { data, element } = list('a', {
      afterAdd: (_node, _index, item) => item === 'b' && data.push('c'),
    });
    data.push('b');
    expect(element.textContent).to.equal('abc');
    data.shift();
    expect(element.textContent).to.equal('bc');
  });

  it('uses a handler that was added after the first rows', () => {
    const { data, element } = list('a', {}, '<i data-bind="late: $data"></i>');
    handler('late', { init: (node, value) => void (node.textContent = value()) });
    data.push('b');
    expect(element.textContent).to.equal('b');
  });

  it('makes rows in tables, selects and drawings', () => {
    const root = bind(
      `<table><tbody data-bind="foreach: [1, 2]"><tr><td data-bind="text: $data"></td></tr></tbody></table><select data-bind="value: x, foreach: ['a', 'b']"><option data-bind="text: $data"></option></select><svg data-bind="foreach: [1]"><circle></circle></svg>`,
      { x: ko.observable('b') },
    );
    expect([
      root.firstChild.rows.length,
      root.children[1].value,
      root.querySelector('circle') instanceof SVGElement,
    ]).to.eql([2, 'b', true]);
  });

  it('gives the other rows their new $index before a callback or a new row sees them', () => {
    const [data, seen] = [ko.observableArray(['a', 'b']), []];
    const note = (nodes) => seen.push([nodes].flat()[0].parentNode.textContent);
    for (const callback of ['afterRender', 'beforeMove']) {
      first(
        `<p data-bind="foreach: { data, ${callback}: note }"><i data-bind="text: $data + $index()"></i></p>`,
        { data, note },
      );
    }
    seen.length = 0;
    data.unshift('c');
    data(['d', 'c', 'a', 'b']);
    expect(seen).to.eql(['c0a1b2', 'a1b2', 'a1b2', 'd0c1a2b3', 'c1a2b3', 'c1a2b3', 'c1a2b3']);
  });

  for (const length of [3, 40]) {
    it(`puts back ${length} rows that other code has reordered, at a push or a splice`, async () => {
      const data = ko.observableArray([...Array(length).keys()]);
      const list = first('<p data-bind="foreach: data"><i data-bind="text: $data"></i></p>', { data });
      for (const waits of [false, true]) {
        for (const edit of [() => data.push('a'), () => data.splice(1, 1), () => data.unshift('b')]) {
          list.append(list.firstChild);
          if (waits) await Promise.resolve();
          edit();
          expect(list.textContent).to.equal(data().join(''));
        }
      }
    });
  }

  it('adds rows before what other code has put after them', () => {
    const data = ko.observableArray();
    const list = first('<p data-bind="foreach: data"><i data-bind="text: $data"></i></p>', { data });
    list.append('!');
    const edits = [() => data.push(1), () => data.push(2), () => data([2, 1, 3]), () => data([4])];
    expect(edits.map((edit) => (edit(), list.textContent))).to.eql(['1!', '12!', '213!', '4!']);
  });

  it('adds rows before what follows them while a removed one lingers', () => {
    const data = ko.observableArray([1, 2]);
    const list = first(
      '<p data-bind="foreach: { data, beforeRemove() {} }"><i data-bind="text: $data"></i></p>',
      { data },
    );
    list.append('!');
    data.shift();
    data.push(3);
    expect(list.textContent).to.equal('123!');
  });

  it('shares its content with the template handler', () => {
    const { foreach, template } = ko.bindingHandlers;
    handler('one', {
      init: foreach.init,
      update: (node, value, ...rest) => template.update(node, () => ({ foreach: value() }), ...rest),
    });
    handler('other', { init: (node) => template.init(node, () => ({})), update: foreach.update });
    const row = '<i data-bind="text: $data"></i>';
    expect(
      bind(`<p data-bind="one: [1, 2]">${row}</p><p data-bind="other: [3]">${row}</p>`).textContent,
    ).to.equal('123');
  });

  it('shows a single item that an empty observable is given', () => {
    const data = ko.observable(null);
    const list = first('<p data-bind="foreach: data"><i data-bind="text: name"></i></p>', { data });
    data({ name: 'a' });
    expect(list.textContent).to.equal('a');
  });

  if (!isOurs) return;

  it('shows changes made while rows are bound or removed', () => {
    const data = ko.observableArray(['a', 'b']);
    handler('grow', { init: (_node, value) => void (value() === 'a' && data.push('c')) });
    const element = first('<p data-bind="foreach: data"><i data-bind="text: $data, grow: $data"></i></p>', {
      data,
    });
    expect(element.textContent).to.equal('abc');
    ko.utils.domNodeDisposal.addDisposeCallback(element.firstChild, () => data.pop());
    data.shift();
    expect(element.textContent).to.equal('b');
  });

  it('stops when a row has the whole list removed', () => {
    const [shown, data, x] = [ko.observable(true), ko.observableArray(), ko.observable()];
    const markup =
      '<!-- ko if: shown --><!-- ko foreach: { data, afterRender: () => shown(false) } --><i data-bind="text: $root.x"></i><!-- /ko --><!-- /ko -->';
    const root = bind(markup, { shown, data, x });
    data.push(1, 2);
    expect([root.children.length, x.getSubscriptionsCount(), data.getSubscriptionsCount()]).to.eql([0, 0, 0]);
  });
});
