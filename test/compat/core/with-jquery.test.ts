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
