import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { html as serverHtml } from '@lit-labs/ssr';
import { parse } from 'parse5';
import '../../elements/define.js';
import { css, html, KnockonElement, model } from '../../src/element/index.js';
import { registerTranslation } from '../../src/element/localize/translations.js';
import { observable } from '../../src/signals/index.js';
import '../../test/support/ssr-fixtures.js';
import { renderHtml } from './index.js';

/** The page without the shadow roots, which may hold others. */
function withoutRoots(page) {
  const innermost = /<template shadowrootmode="open"[^>]*>(?:(?!<template).)*?<\/template>/gs;
  return innermost.test(page) ? withoutRoots(page.replaceAll(innermost, '')) : page;
}

const textOf = (page) => page.replaceAll(/<style.*?<\/style>|<[^>]*>|\s/gs, '');

/** The elements and comments of a page as a browser's parser makes them, with the attributes' names. */
function shapeOf(node) {
  if (node.nodeName === '#text') return '';
  if (node.nodeName === '#comment') return `<!${node.data.split(' ')[0]}>`;
  const inside = (node.content ?? node).childNodes.map(shapeOf).join('');
  return `<${node.nodeName} ${node.attrs?.map(({ name }) => name).join(' ')}>${inside}</>`;
}

customElements.define(
  'family-view',
  class extends KnockonElement {
    render() {
      const around = [this.closest('[dir]')?.getAttribute('dir'), this.parentElement?.localName];
      return html`${around.join()}:${[...this.children].map((child) => child.textContent).join()}`;
    }
  },
);

describe('renderHtml', () => {
  const FRUIT = '<fruit-list></fruit-list>';

  const PAGES = {
    'a document': `\uFEFF<!-- a --><!DOCTYPE html>\r\n<html lang=en><title>A &amp; b</title><body class=x>${FRUIT}<p>é&nbsp;😀`,
    'a fragment': `Text & more<br/>${FRUIT}</div><p`,
    'table rows': `<tr><td>${FRUIT}<td>2</tr>\n<tr><td colspan=2>x`,
    'a cell': `<td>${FRUIT}</td>`,
    'a tag that the parser moves out of a table': `<table>${FRUIT}<tr><td>1</table>`,
    'upper case and no quotes': `<DIV><Fruit-List HEADING=Trees\n data-x='a"&quot;' ></FRUIT-LIST></DIV>`,
    'a tag with no end': '<fruit-list/>after',
    'a stray end of a template': `</template><p>${FRUIT}`,
    'HTML in an image': `<svg><foreignObject>${FRUIT}</foreignObject></svg>`,
    bindings: `<!-- ko if: a < b --><fruit-list data-bind="attr: { x: a && b }" params='items: ["a"]'></fruit-list><!-- /ko -->`,
  };

  for (const [title, page] of Object.entries(PAGES)) {
    it(`adds a shadow root and changes nothing else: ${title}`, async () => {
      const result = await renderHtml(page);
      assert.equal(result.match(/<li>/g)?.length, 2);
      assert.equal(withoutRoots(result), page);
      assert.equal(await renderHtml(result), result);
    });
  }

  it('leaves alone what a browser would not upgrade, and a tag that has a shadow root', async () => {
    const pages = [
      ...['template', 'svg', 'math', 'script', 'style', 'textarea', 'noscript', 'title'].map(
        (name) => `<${name}>${FRUIT}</${name}>`,
      ),
      `<!--${FRUIT}-->`,
      `<a title="${FRUIT}">`,
      '<not-defined></not-defined>',
      '<fruit-list> <template shadowrootmode=CLOSED>Mine</template></fruit-list>',
      '',
    ];
    for (const page of pages.flatMap((each) => [each, `<!doctype html><body>${each}`]))
      assert.equal(await renderHtml(page), page);
  });

  it('changes nothing in a second pass over nested tags, stand-ins and content with no shadow root', async () => {
    const once = await renderHtml(
      '<outer-box></outer-box><price-tag count=9></price-tag><light-box></light-box>',
    );
    assert.equal(await renderHtml(once), once);
  });

  it('shows a tag its children and the tags around it, in rows too', async () => {
    const page = '<tr dir=rtl><td><family-view><p>a<b>b</b><p>c</family-view>';
    assert.match(textOf(await renderHtml(page)), /^rtl,td:ab,c/);
  });

  it('gives properties, and links observables', async () => {
    const page = await renderHtml(`<fruit-list id=a></fruit-list>${FRUIT}`, {
      properties: (tag) => tag.id === 'a' && { items: observable(['Fig']), heading: observable('Mine') },
    });
    assert.equal(textOf(page), 'MineFigFruitApplePear');
  });

  it('takes the language from the nearest lang, through shadow roots, or else from the option', async () => {
    const number = '<what-language></what-language>';
    const page = `${number}|<p lang=en>${number}</p>|<plain-box count=1></plain-box>`;
    assert.equal(textOf(await renderHtml(page, { lang: 'de' })), '1.234,5|1,234.5|Plain131.234,5');
    assert.equal(textOf(await renderHtml(`<html lang=de>${number}`, { lang: 'en' })), '1.234,5');
  });

  it('translates a nested element, for each of many requests at once', async () => {
    registerTranslation('de', { closeLabel: 'Schließen' });
    customElements.define(
      'own-dialog',
      class extends KnockonElement {
        render() {
          return html`<modal-dialog></modal-dialog>`;
        }
      },
    );
    const langs = ['de', 'en', 'de-CH', 'fr'];
    const pages = await Promise.all(
      langs.map((lang) => renderHtml('<own-dialog></own-dialog>', { lang, nonce: lang })),
    );
    assert.deepEqual(
      pages.map((page) => page.includes('Schließen')),
      [true, false, true, false],
    );
    assert.deepEqual(
      pages.map((page) => [...new Set(page.match(/(?<=nonce=")[^"]*/g))].join()),
      langs,
    );
  });

  it('gives the same text for a page, whatever was rendered before', async () => {
    const { default: manifest } = await import('../../custom-elements.json', { with: { type: 'json' } });
    const tags = manifest.modules.flatMap(({ declarations }) =>
      declarations.flatMap(({ tagName }) => tagName ?? []),
    );
    const page = (text) =>
      tags
        .map(
          (tag) => `<${tag} label="${text}" hint="${text}"><option label="${text}">${text}</option></${tag}>`,
        )
        .join('');
    const properties = (text) => (tag) =>
      tag.localName === 'list-group' && { items: [text], selectable: true };
    const first = await renderHtml(page('1'), { properties: properties('1') });
    await renderHtml(page('2'), { properties: properties('2'), lang: 'de', nonce: 'n' });
    assert.ok(tags.length > 20);
    assert.equal(await renderHtml(page('1'), { properties: properties('1') }), first);
  });

  it('keeps data as text', async () => {
    customElements.define(
      'data-view',
      class extends KnockonElement {
        static properties = { text: { type: String, reflect: true } };
        static styles = css`
          p::after {
            content: '</style><img>';
          }
        `;

        willUpdate() {
          this.internals.ariaLabel = this.text;
        }

        render() {
          const source = observable(this.text);
          return html`<p title=${this.text}>${this.text}</p>
            <input ${model(source)} /><textarea ${model(source)}></textarea>
            <text-input label=${this.text} ${model(source)}></text-input>`;
        }
      },
    );
    const shapeWith = async (text) =>
      shapeOf(
        parse(await renderHtml('<data-view></data-view>', { nonce: text, properties: () => ({ text }) })),
      );
    const shape = await shapeWith('plain');
    assert.doesNotMatch(shape, /<img/);
    const texts = [
      '</style><img>',
      '</template><img>',
      '</textarea><img>',
      `"'><img src=x a="`,
      '<!--lit-part-->',
    ];
    for (const text of [...texts, '--><img>', '<!--waiting 0-->', '$&$`', '<fruit-list>'])
      assert.equal(await shapeWith(text), shape, text);
  });

  it('renders a long page and a deep one', async () => {
    const long = await renderHtml(`${'<p>a</p>'.repeat(100_000)}${FRUIT.repeat(2000)}`);
    assert.equal(long.match(/<li>/g).length, 4000);
    const deep = `<div dir=rtl><family-view>${'<span>'.repeat(20_000)}x<what-language></what-language>`;
    assert.match(textOf(await renderHtml(deep, { lang: 'de' })), /^rtl,div:xx1.234,5$/);
  });

  it('renders a Lit template, whose tags see their language, their children and their model', async () => {
    const form = html`<family-view><p>${'a'}</p></family-view>|<what-language></what-language
      ><input ${model(observable('Ada'))} />`;
    const page = await renderHtml(
      serverHtml`<!doctype html><html lang=${'de'} dir="rtl"><body>${form}</body></html>`,
    );
    assert.equal(textOf(page), 'rtl,body:aa|1.234,5');
    assert.match(page, /<input value="Ada">/);
    assert.doesNotMatch(page, /defer-hydration/);
  });

  it('refuses a bad argument', async () => {
    const cases = [
      [[undefined], /expected HTML text or a Lit template, got undefined/],
      [[Buffer.from('<p>')], /expected HTML text/],
      [['', 'abc'], /expected an object of options, got "abc"/],
      [['', { nonce: 1 }], /expected nonce to be a string, got 1/],
      [['', { lang: ['de'] }], /expected lang to be a string/],
      [['', { properties: {} }], /expected properties to be a function/],
      [[FRUIT, { properties: async () => ({}) }], /properties\(\) to return an object for <fruit-list>/],
      [[html``, { properties: () => ({}) }], /a Lit template binds them itself/],
    ];
    for (const [args, message] of cases)
      await assert.rejects(renderHtml(...args), { name: 'TypeError', message });
  });
});
