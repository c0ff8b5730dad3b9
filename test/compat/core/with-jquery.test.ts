import { expect } from '@open-wc/testing';
import { JQUERY, onBothPages } from '../plugins/frame.js';

onBothPages('Appearance on a page with jQuery', [JQUERY, 'ko'], (page) => {
  it('has jQuery insert markup, which is how its scripts come to run', () => {
    const scripts = [];
    const { _evalUrl } = page.$;
    page.$._evalUrl = (url) => scripts.push(new URL(url).pathname);
    const html = `<b>a</b><script src="${location.origin}/part.js"></script>`;
    const root = page.bind('<p data-bind="html: html"></p>', { html });
    page.$._evalUrl = _evalUrl;
    expect([root.textContent, scripts]).to.eql(['a', ['/part.js']]);
  });

  if (page.isOurs) {
    describe('with a sanitizer', () => {
      const show = () =>
        page.bind('<p data-bind="html: html"></p>', { html: '<b>a</b>' }).firstChild.innerHTML;
      let originals;
      beforeEach(() => {
        originals = { setHtml: page.ko.utils.setHtml, html: page.$.fn.html };
        page.ko.options.sanitizeHtml = (html) => `[${html}]`;
      });
      afterEach(() => {
        page.ko.options.sanitizeHtml = null;
        page.ko.utils.setHtml = originals.setHtml;
        page.$.fn.html = originals.html;
      });

      it('keeps the cleaned markup from jQuery, which might rewrite it', () => {
        page.$.fn.html = () => expect.fail('jQuery was given the markup');
        expect(show()).to.equal('[<b>a</b>]');
      });

      it('cleans the markup once for a replaced setHtml, whether or not that calls the original', () => {
        page.ko.utils.setHtml = (element, html) => originals.setHtml(element, html);
        expect(show()).to.equal('[<b>a</b>]');
        page.ko.utils.setHtml = (element, html) => (element.innerHTML = html);
        expect(show()).to.equal('[<b>a</b>]');
      });
    });
  }

  it('sets the text of a style element as it is', () => {
    const css = 'a::after { content: "<b>&amp;" }';
    expect(page.bind('<style data-bind="html: css"></style>', { css }).textContent).to.equal(css);
  });

  it('sets styles with the units, relative values and hooks of jQuery', () => {
    const seen = [];
    page.$.cssHooks.glow = { set: (_element, value) => void seen.push(value) };
    const styles = "{ width: '+=2', top: 3, opacity: 0.5, tabSize: 4, glow: 'red', color: false }";
    const { style } = page.bind(
      `<p style="width: 5px; color: red" data-bind="style: ${styles}"></p>`,
    ).firstChild;
    expect([style.width, style.top, style.opacity, style.tabSize, style.color]).to.eql([
      '7px',
      '3px',
      '0.5',
      '4px',
      '',
    ]);
    expect(seen).to.eql(['red']);
  });
});
