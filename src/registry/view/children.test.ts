import { expect } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import { freshName, register } from '../../../test/support/components.js';
import { nextTask, place, uncaught } from '../../../test/support/page.js';
import {
  applyBindings,
  cleanNode,
  components,
  html,
  observable,
  observableArray,
  whenReady,
} from '../../entries/index.js';

const CARD = '<header><slot name="top">-</slot></header>[<slot>none</slot>]';
const litCard = () =>
  html`<header><slot name="top">-</slot></header>
    [<slot>none</slot>]`;
const WRAPPER = '[<div data-bind="template: { nodes: $componentTemplateNodes }"></div>]';

/** The text as it is drawn, through shadow roots and slots. */
function drawn(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
  const assigned = node.assignedNodes?.() ?? [];
  return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(drawn).join('');
}

async function shown(root) {
  await nextTask();
  await whenReady(root);
  return drawn(root);
}

async function start(definition, children = '', model = undefined, attributes = '') {
  const name = register(definition);
  const page = (content) => `<${name} ${attributes}>${content}</${name}>`;
  const root = place(page(children));
  if (model) applyBindings(model, root);
  await whenReady(root);
  return { root, el: root.firstChild, page, name };
}

const make = (text, slot) =>
  Object.assign(document.createElement('b'), { textContent: text }, slot && { slot });

describe('children with no shadow root', () => {
  for (const [kind, template] of [
    ['markup', CARD],
    ['a Lit template', litCard],
  ]) {
    describe(`in the slots of ${kind}`, () => {
      const light = { template, shadow: false };

      it('follow a run of changes as in a shadow root, made on the element or through parentNode', async () => {
        const twins = [(await start(light)).el, (await start({ template })).el];
        const lists = [[], []];
        let seed = 7;
        const pick = (size) => {
          seed = (seed * 16807) % 2147483647;
          return seed % size;
        };
        for (let step = 0; step < 150; step++) {
          const { length } = lists[0];
          const [action, at, to, isNamed, isDirect] = [
            pick(5),
            pick(length || 1),
            pick(length + 1),
            pick(2),
            pick(2),
          ];
          twins.forEach((el, twin) => {
            const list = lists[twin];
            const [child, before] = [list[at], list[to] ?? null];
            if (child && action < 2) {
              if (action) child.remove();
              else (isDirect ? el : child.parentNode).removeChild(child);
              list.splice(at, 1);
              return;
            }
            const node = child && action === 2 ? child : make(`${step},`, isNamed && 'top');
            if (node === before) return;
            (isDirect || !before ? el : before.parentNode).insertBefore(node, before);
            if (node === child) list.splice(at, 1);
            list.splice(before ? list.indexOf(before) : list.length, 0, node);
          });
          await Promise.resolve();
          expect(drawn(twins[0]), `step ${step}`).to.equal(drawn(twins[1]));
        }
      });

      it('take new text, and a change of the slot attribute', async () => {
        const { el, root } = await start(light, 'a');
        el.textContent = 'b';
        expect(drawn(el)).to.equal('-[b]');
        el.innerHTML = '<i>c</i>';
        el.querySelector('i').slot = 'top';
        expect(await shown(root)).to.equal('c[none]');
        el.replaceChildren();
        expect(drawn(el)).to.equal('-[none]');
      });

      it('are rendered by Lit', async () => {
        const tag = unsafeStatic(register(light));
        const root = place();
        const show = (title, items) => {
          const rows = repeat(items, String, (n) => html`<i slot=${n > 5 ? 'top' : ''}>${n}</i>`);
          render(
            staticHtml`<${tag}>${title ? html`<b slot="top">${title}</b>` : nothing}${rows}</${tag}>`,
            root,
          );
          return shown(root);
        };
        expect(await show('T', [1, 6, 2, 7])).to.equal('T67[12]');
        expect(await show('', [7, 2, 6, 1])).to.equal('76[21]');
        expect(await show('U', [])).to.equal('U[none]');
        expect(await show('', [3])).to.equal('-[3]');
      });

      it('are morphed in place, and keep what was typed', async () => {
        const { el, root, page } = await start(light, '<b slot="top">T</b><input>a');
        const [header, input] = el.querySelectorAll('header, input');
        input.focus();
        input.value = 'typed';
        const morph = (children) => {
          Idiomorph.morph(root, page(children), { morphStyle: 'innerHTML', ignoreActiveValue: true });
          return shown(root);
        };
        expect(await morph('<b slot="top">T</b><input>a')).to.equal('T[a]');
        expect(await morph('<b slot="top">U</b><input>b<i>c</i>')).to.equal('U[bc]');
        expect([el.firstElementChild === header, document.activeElement === input, input.value]).to.eql([
          true,
          true,
          'typed',
        ]);
        expect(await morph('')).to.equal('-[none]');
      });

      it('are found again in a cached copy, however often it is copied', async () => {
        const inner = register(light);
        const { root } = await start(light, `<b slot="top">T</b><${inner}>a</${inner}><i slot="other">x</i>`);
        const { length } = root.querySelectorAll('*');
        for (let round = 0; round < 4; round++) {
          if (round % 2) root.replaceChildren(root.firstChild.cloneNode(true));
          else root.innerHTML = `${root.innerHTML}`;
          expect(await shown(root)).to.equal('T[-[a]]');
          expect(root.querySelectorAll('*')).to.have.length(length);
        }
      });

      it('come and go with the blocks around them, in named slots too', async () => {
        const model = { on: observable(false), word: observable('secret'), items: observableArray([1, 2]) };
        const { root } = await start(
          light,
          `<!-- ko if: on --><b slot="top" data-bind="text: word"></b>body<!-- /ko -->
          <!-- ko foreach: items --><i slot="top" data-bind="text: $data"></i><!-- /ko -->`,
          model,
        );
        expect(root.textContent.replace(/\s/g, '')).to.equal('12[none]');
        model.on(true);
        model.items([3, 2, 1]);
        expect(await shown(root)).to.equal('secret321[body]');
        model.on(false);
        model.items.remove(2);
        expect([await shown(root), model.word.getSubscriptionsCount()]).to.eql(['31[none]', 0]);
        cleanNode(root);
        expect([drawn(root), model.on.getSubscriptionsCount()]).to.eql(['31[none]', 0]);
      });
    });
  }

  it('stay bound while their slot comes and goes', async () => {
    const open = observable(true);
    const word = observable('a');
    const markup = '<div data-bind="if: open"><slot name="top"></slot><slot></slot></div>';
    const lit = () => (open() ? html`<slot name="top"></slot><slot></slot>` : nothing);
    for (const template of [markup, lit]) {
      const { root } = await start(
        { template, shadow: false, viewModel: { instance: { open } } },
        '<i data-bind="text: word"></i><b slot="top" data-bind="text: word().toUpperCase()"></b>',
        { word },
      );
      const child = root.querySelector('i');
      for (const next of ['b', 'c']) {
        open(false);
        expect(await shown(root)).to.equal('');
        word(next);
        open(true);
        if (template === lit) await whenReady(root);
        expect([drawn(root), root.querySelector('i') === child]).to.eql([next.toUpperCase() + next, true]);
      }
      open(false);
      await shown(root);
      cleanNode(root);
      expect(word.getSubscriptionsCount()).to.equal(0);
      open(true);
    }
  });

  it('do not include what the ready hook adds to the element', async () => {
    const methods = { ready: (_, { element }) => element.append(make('own')) };
    const { root } = await start({ template: () => html`[<slot></slot>]`, shadow: false, methods }, 'a');
    expect(await shown(root)).to.equal('[a]own');
  });

  it('are hidden by their block once applyBindings reaches a component that has started', async () => {
    const { root } = await start(
      { template: CARD, shadow: false },
      '<!-- ko if: on --><b slot="top">secret</b><!-- /ko -->',
    );
    const on = observable(false);
    applyBindings({ on }, root);
    expect(root.textContent).to.equal('-[none]');
    on(true);
    expect(await shown(root)).to.equal('secret[none]');
  });

  it('do not come back with output that the page has dismissed', async () => {
    for (const template of ['<p><slot></slot></p>', '<p>own</p>']) {
      for (const model of [undefined, {}]) {
        const { root, el } = await start({ template, shadow: false }, 'a', model);
        el.removeChild(el.firstChild);
        expect(await shown(root)).to.equal('');
      }
    }
  });

  it('take their params from the Lit template that rendered them', async () => {
    const kid = unsafeStatic(register({ template: ({ word }) => html`${word}` }));
    const box = unsafeStatic(
      register({ template: litCard, shadow: false, viewModel: { instance: { word: 'no' } } }),
    );
    const template = () =>
      staticHtml`<${box}><${kid} params="word: word"></${kid}><${kid} slot="top" params="word: word"></${kid}></${box}>`;
    const { root } = await start({ template, viewModel: { instance: { word: 'a' } } });
    expect(await shown(root)).to.equal('a[a]');
  });

  it('pass through the slot of an outer component', async () => {
    const inner = register({ template: CARD, shadow: false });
    const template = `<${inner}><slot name="a" slot="top"></slot>(<slot></slot>)</${inner}>`;
    const { root, el } = await start({ template, shadow: false }, 'x<b slot="a">y</b>');
    expect(await shown(root)).to.equal('y[(x)]');
    el.append('z');
    expect(await shown(root)).to.equal('y[(xz)]');
  });

  it('keep the context of the page when an outer component with no shadow root passes them on', async () => {
    const inner = register({ shadow: false, template: CARD });
    const template = `<${inner}><slot><i data-bind="text: word"></i></slot></${inner}>`;
    const definition = { shadow: false, template, viewModel: () => ({ word: 'fallback' }) };
    const { root, el } = await start(definition, '<b data-bind="text: word"></b>', { word: 'page' });
    expect(await shown(root)).to.equal('-[page]');
    el.removeChild(el.querySelector('b'));
    expect(await shown(root)).to.equal('-[fallback]');
  });

  it('are not mixed with those of the component whose shadow root they are in', async () => {
    const later = register({ shadow: false, template: '<!-- ko if: 1 -->{<slot>none</slot>}<!-- /ko -->' });
    const inner = register({ shadow: false, template: CARD });
    const template = `<${inner}><b slot="top">T</b>own</${inner}><${later}></${later}>(<slot name="top"></slot><slot></slot>)`;
    const { root, el } = await start({ template }, '<i slot="top">top </i>page');
    await whenReady(root);
    const drawn = (node) =>
      node.nodeType === Node.TEXT_NODE
        ? node.data
        : [...(node.assignedNodes?.().length ? node.assignedNodes() : node.childNodes)].map(drawn).join('');
    expect(drawn(el.shadowRoot)).to.equal('T[own]{none}(top page)');
  });

  describe('of a component with no slot', () => {
    it('can be changed by Lit, and its markup follows', async () => {
      for (const [definition, expected] of [
        [{ template: 'own' }, () => 'own'],
        [{ template: 'own', shadow: true }, () => 'own'],
        [{ template: WRAPPER }, (text) => `[${text}]`],
      ]) {
        const tag = unsafeStatic(register(definition));
        const root = place();
        for (const [content, text] of [
          [html`<b>a</b>`, 'a'],
          ['b', 'b'],
          ['c', 'c'],
          [[1, 2], '12'],
        ]) {
          render(staticHtml`<${tag}>${content}</${tag}>`, root);
          expect(await shown(root)).to.equal(expected(text));
        }
      }
    });

    it('can be swapped on the element', async () => {
      const { root, el } = await start({ template: WRAPPER });
      const old = el.appendChild(make('a'));
      expect(await shown(root)).to.equal('[a]');
      el.insertBefore(make('b'), old);
      el.removeChild(old);
      expect(await shown(root)).to.equal('[b]');
    });

    it('survive morphs and copies', async () => {
      const { root, page } = await start({ template: WRAPPER }, '<div>a</div>');
      for (const text of ['a', 'b', '']) {
        Idiomorph.morph(root, page(text && `<div>${text}</div>`), { morphStyle: 'innerHTML' });
        expect(await shown(root)).to.equal(`[${text}]`);
        root.innerHTML = `${root.innerHTML}`;
        expect(await shown(root)).to.equal(`[${text}]`);
      }
    });

    it('do not replace bound output that a morph has turned into them', async () => {
      const { root, page } = await start({ template: `<p data-bind="text: 'own'"></p>` }, '<p>a</p>', {});
      for (const children of ['<p>a</p>', '<p>b</p>']) {
        Idiomorph.morph(root, page(children), { morphStyle: 'innerHTML' });
        expect(await shown(root)).to.equal('own');
      }
    });

    it('leave no mark in bound markup, which still comes back after a morph', async () => {
      const { root, page } = await start({ template: '<p>own</p>' }, '<i>a</i>');
      applyBindings({}, root);
      const exact = page('<p>own</p>').replace(' >', '>');
      expect(root.innerHTML).to.equal(exact);
      for (const children of ['<i>a</i>', '']) {
        Idiomorph.morph(root, page(children), { morphStyle: 'innerHTML' });
        await shown(root);
        expect(root.innerHTML).to.equal(exact);
      }
    });
  });
});

describe('a binding that makes the children of a component', () => {
  for (const shadow of [true, false]) {
    it(`fills its slot, with shadow: ${shadow}`, async () => {
      for (const [binding, children, values, texts] of [
        ['text: x', '', ['a', 'b'], ['-[a]', '-[b]']],
        ['html: x', '', ['<b slot="top">a</b>', '<i data-bind="text: 1">b</i>'], ['a[none]', '-[b]']],
        ['if: x', '<b data-bind="text: x"></b>', [1, 0, 2], ['-[1]', '-[none]', '-[2]']],
        ['with: x', '<b data-bind="text: $data"></b>', ['a', 'b'], ['-[a]', '-[b]']],
        ['foreach: x', '<b data-bind="text: $data"></b>', [[1], [], [2, 1]], ['-[1]', '-[none]', '-[21]']],
        ['let: { y: x }', '<b data-bind="text: y"></b>', ['a', 'b'], ['-[a]', '-[b]']],
      ]) {
        const x = observable(values[0]);
        const { root } = await start({ template: CARD, shadow }, children, { x }, `data-bind="${binding}"`);
        for (const [index, value] of values.entries()) {
          x(value);
          expect(await shown(root), binding).to.equal(texts[index]);
        }
      }
    });
  }

  it('is an error with no slot, at once or when the component has loaded', async () => {
    const bind = (name) => applyBindings({}, place(`<${name} data-bind="text: 1"></${name}>`));
    expect(() => bind(register({ template: 'own' }))).to.throw('Multiple bindings (text and component)');
    const lazy = freshName();
    components.register(lazy, { load: async () => ({ template: 'own' }) });
    const errors = await uncaught(() => bind(lazy));
    expect(errors.map(({ message }) => message).join()).to.contain('Multiple bindings (text and component)');
  });
});

describe('a <template> child', () => {
  const ROW = '<template><b data-bind="text: $index() + name() + $parent.mark + $root.mark"></b></template>';
  const people = (...names) => observableArray(names.map((name) => ({ name: observable(name) })));
  const lists = {
    markup: '<ul data-bind="foreach: items"><li><slot>none</slot></li></ul>',
    'a Lit template': ({ items }) =>
      html`${items().map((item, index) => html`<slot .item=${item} .index=${index}>none</slot>`)}`,
  };

  for (const shadow of [true, false]) {
    for (const [kind, template] of Object.entries(lists)) {
      describe(`in ${kind} with shadow: ${shadow}`, () => {
        const list = (items) => ({ template, shadow, viewModel: { instance: { items } } });

        it("is shown for each item, within reach of the page's CSS, and ends with its row", async () => {
          const items = people('a', 'b');
          const [a, b] = items();
          const { root } = await start(list(items), ROW, { mark: '!' });
          expect([drawn(root), root.querySelectorAll('b').length]).to.eql(['0a!!1b!!', 2]);
          items.unshift({ name: observable('c') });
          if (kind === 'markup') expect(drawn(root)).to.equal('0c!!1a!!2b!!');
          items.remove(a);
          b.name('d');
          expect([await shown(root), a.name.getSubscriptionsCount()]).to.eql(['0c!!1d!!', 0]);
          cleanNode(root);
          expect([drawn(root), b.name.getSubscriptionsCount()]).to.eql(['0c!!1d!!', 0]);
        });

        it('works under the component binding, and leaves the fallback if there is none', async () => {
          const name = register(list(people('a')));
          const root = place(
            `<p data-bind="component: name">${ROW}</p><!-- ko component: name --><!-- /ko -->`,
          );
          applyBindings({ name, mark: '!' }, root);
          expect(await shown(root)).to.equal('0a!!none');
        });

        it('gets the page from a later applyBindings', async () => {
          const row = '<template><b data-bind="text: name() + ($parent?.mark ?? 0)"></b></template>';
          const { root } = await start(list(people('a')), row);
          expect(drawn(root)).to.equal('a0');
          applyBindings({ mark: '!' }, root);
          expect(await shown(root)).to.equal('a!');
        });

        it('survives copies, morphs and a restart', async () => {
          const row = (mark) => `<template><b data-bind="text: name"></b>${mark}</template>`;
          const { root, page } = await start(list(people('a', 'b')), row('.'));
          root.innerHTML = `${root.innerHTML}`;
          expect([await shown(root), root.querySelectorAll('b').length]).to.eql(['a.b.', 2]);
          for (const mark of ['.', ';']) {
            Idiomorph.morph(root, page(row(mark)), { morphStyle: 'innerHTML' });
            expect(await shown(root)).to.equal(`a${mark}b${mark}`);
          }
          const el = root.removeChild(root.firstChild);
          await nextTask();
          root.append(el);
          expect([await shown(root), root.querySelectorAll('b').length]).to.eql(['a;b;', 2]);
        });
      });
    }

    it(`shows the item that a named slot is given, and nests, with shadow: ${shadow}`, async () => {
      const inner = register({ template: lists.markup, shadow });
      const chosen = observable([1, 2]);
      const { root } = await start(
        {
          template:
            '<slot name="head"></slot><slot name="one" data-bind="prop: { item: chosen }"></slot><slot></slot>',
          viewModel: { instance: { chosen, title: 'T' } },
          shadow,
        },
        `<template slot="head"><b data-bind="text: title"></b></template>end<template slot="one">
          <${inner} params="items: $data"><template><i data-bind="text: $data + '/' + $parent.length"></i>,</template></${inner}>
        </template>`,
        {},
      );
      expect(await shown(root)).to.equal('T1/2,2/2,end');
      chosen([5]);
      expect(await shown(root)).to.equal('T5/1,end');
    });

    it(`is left as data by a default slot with no item, with shadow: ${shadow}`, async () => {
      const { root, el } = await start(
        { template: '[<slot></slot>]', shadow },
        '<template>data</template>',
        {},
      );
      expect([drawn(root), el.querySelector('template').innerHTML]).to.eql(['[]', 'data']);
    });

    it(`is not bound if the html binding inserted it, with shadow: ${shadow}`, async () => {
      const definition = { template: lists.markup, shadow, viewModel: { instance: { items: [1] } } };
      const x = '<template><b data-bind="text: 1"></b></template>';
      const { root } = await start(definition, '', { x }, 'data-bind="html: x"');
      expect(await shown(root)).to.equal('');
    });
  }
});
