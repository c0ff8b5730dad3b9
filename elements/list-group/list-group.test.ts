import { expect, fixture, html } from '@open-wc/testing';
import { observable, observableArray } from '../../src/signals/index.js';
import { loadKnockout } from '../../test/support/element-kit.js';
import { expectWarnings } from '../../test/support/warnings.js';
import './define.js';

const rows = (el) => [...el.shadowRoot.querySelectorAll('[part~=item]')];
const texts = (el, part = 'label') => rows(el).map((row) => row.querySelector(`[part=${part}]`)?.textContent);

describe('<list-group> rows', () => {
  it('shows primitives from JSON, as text', async () => {
    const el = await fixture(
      html`<list-group items='["&lt;b&gt;a&lt;/b&gt;", 0, false, null]'></list-group>`,
    );
    expect(texts(el)).to.eql(['<b>a</b>', '0', 'false', '']);
    await expect(el).to.be.accessible();
  });

  it('reads fields by path, and follows a change of path', async () => {
    const items = [
      { id: 1, who: { name: 'Ada' }, n: 0 },
      { id: 2, who: { name: 'Bo' }, n: null },
    ];
    const el = await fixture(
      html`<list-group label-field="who.name" badge-field="n" .items=${items}></list-group>`,
    );
    expect(texts(el)).to.eql(['Ada', 'Bo']);
    expect(texts(el, 'badge')).to.eql(['0', undefined]);
    el.labelField = 'id';
    await el.updateComplete;
    expect(texts(el)).to.eql(['1', '2']);
  });

  for (const scheme of ['light', 'dark']) {
    it(`gives each type its own shape and name, with contrast in ${scheme}`, async () => {
      const items = ['success', 'info', 'warning', 'danger', 'constructor'].map((type) => ({
        label: type,
        type,
        badge: 12,
      }));
      const el = await fixture(
        html`<list-group
          danger-label="Gefahr"
          selection="multiple"
          .items=${items}
          .value=${items.slice(2)}
        ></list-group>`,
      );
      el.style.colorScheme = scheme;
      const icons = [...el.shadowRoot.querySelectorAll('[part=icon]')];
      expect(icons.map((icon) => icon.ariaLabel)).to.eql(['Success', 'Information', 'Warning', 'Gefahr']);
      expect(new Set(icons.map((icon) => icon.firstElementChild.getAttribute('d'))).size).to.equal(4);
      expect(rows(el)[3].part.value).to.equal('item danger selected');
      await Promise.all(el.shadowRoot.getAnimations().map(({ finished }) => finished));
      await expect(el).to.be.accessible();
    });
  }

  it('shows the empty slot only while there are no items', async () => {
    const items = observableArray();
    const el = await fixture(html`<list-group .items=${items}><p slot="empty">None</p></list-group>`);
    expect([el.firstElementChild.checkVisibility(), el.matches(':state(empty)')]).to.eql([true, true]);
    await expect(el).to.be.accessible();
    items.push('a');
    await el.updateComplete;
    expect([el.firstElementChild.checkVisibility(), el.matches(':state(empty)')]).to.eql([false, false]);
    el.items = null;
    await el.updateComplete;
    expect(rows(el)).to.be.empty;
  });

  it('takes a template, a node or text from renderItem, with a true index', async () => {
    const items = observableArray(['template', 'node']);
    const renderItem = (item, index) =>
      ({ template: html`<b>${index}</b>`, node: new Text(`n${index}`) })[item] ?? `<i>${index}`;
    const el = await fixture(html`<list-group .items=${items} .renderItem=${renderItem}></list-group>`);
    items.unshift('text');
    await el.updateComplete;
    expect(texts(el)).to.eql(['<i>0', '1', 'n2']);
  });

  it('reports a renderItem that throws, and shows that label instead', async () => {
    const { reportError } = window;
    const errors = [];
    window.reportError = (error) => errors.push(error);
    try {
      const el = await fixture(
        html`<list-group .items=${['a', 1]} .renderItem=${(item) => item.toUpperCase()}></list-group>`,
      );
      expect(texts(el)).to.eql(['A', '1']);
      expect(errors).to.have.length(1);
    } finally {
      window.reportError = reportError;
    }
  });

  it('warns when items lack the label field', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    try {
      const el = await fixture(
        html`<list-group label-field="nmae" items='[{"name":"a"},{"name":"b"}]'></list-group>`,
      );
      expect(texts(el)).to.eql(['', '']);
    } finally {
      console.warn = warn;
    }
    expectWarnings(warnings, ['<list-group> label-field="nmae"']);
  });

  it('reads plain fields again when the same array is assigned', async () => {
    const items = [{ label: 'a' }];
    const el = await fixture(html`<list-group .items=${items}></list-group>`);
    items[0].label = 'b';
    el.items = items;
    await el.updateComplete;
    expect(texts(el)).to.eql(['b']);
  });

  for (const [name, load] of [
    ['our', () => ({ observable, observableArray })],
    ["Knockout's", loadKnockout],
  ]) {
    describe(`with ${name} observables`, () => {
      let lib, items, el, drawn;
      const create = (label) => ({
        id: label,
        label: lib.observable(label),
        type: lib.observable(),
        get badge() {
          drawn.push(label);
          return undefined;
        },
      });
      before(async () => (lib = await load()));
      beforeEach(async () => {
        drawn = [];
        items = lib.observableArray(['a', 'b', 'c'].map(create));
        el = await fixture(html`<list-group selection="single" .items=${items}></list-group>`);
        drawn = [];
      });

      it('draws only the row whose field changed', async () => {
        items()[1].label('B');
        items()[1].type('danger');
        await el.updateComplete;
        expect(texts(el)).to.eql(['a', 'B', 'c']);
        expect(rows(el)[1].part.contains('danger')).to.be.true;
        expect(drawn).to.eql(['b', 'b']);
      });

      it('draws one row for a push, and none for a move, a removal or a selection', async () => {
        const [, b, c] = rows(el);
        items.push(create('d'));
        await el.updateComplete;
        items.shift();
        items.reverse();
        el.value = items()[0];
        await el.updateComplete;
        expect(texts(el)).to.eql(['d', 'c', 'b']);
        expect(rows(el)[1] === c && rows(el)[2] === b).to.be.true;
        expect(drawn).to.eql(['d']);
      });

      it('lets go of removed rows and when it leaves, and catches up on return', async () => {
        const [a, b] = items();
        expect(a.label.getSubscriptionsCount()).to.equal(1);
        items.shift();
        await el.updateComplete;
        expect(a.label.getSubscriptionsCount()).to.equal(0);
        const parent = el.parentNode;
        el.remove();
        expect([b.label.getSubscriptionsCount(), items.getSubscriptionsCount()]).to.eql([0, 0]);
        b.label('B');
        parent.append(el);
        await el.updateComplete;
        expect(texts(el)).to.eql(['B', 'c']);
        b.label('BB');
        expect(texts(el)).to.eql(['BB', 'c']);
      });
    });
  }
});
