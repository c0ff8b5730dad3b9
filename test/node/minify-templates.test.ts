import { describe, it } from 'node:test';
import { expect } from 'chai';
import { minifyCss, minifyHtml, tightenCss } from '../../scripts/lib/minify-templates.mjs';

describe('minifying css templates', () => {
  it('drops comments and needless whitespace', () => {
    expect(minifyCss("a,\n b {\n  /* it's red */\n  color: light-dark(red, pink);\n}\n")).to.equal(
      'a,b{color:light-dark(red,pink);}',
    );
  });

  it('drops optional characters, except in strings', () => {
    expect(tightenCss('a{margin:0.5em 10.5em 0 !important;content:";} 0.5";}')).to.equal(
      'a{margin:.5em 10.5em 0!important;content:";} 0.5"}',
    );
  });

  it('keeps the edges of a fragment', () => {
    expect(tightenCss(' color:red;')).to.equal(' color:red;');
  });

  for (const css of [
    'a :state(on){& b{top:calc(1px + (2px - 1px));}}',
    '@media (hover) and (width > 1px){a{content:"a,  /* b */";}}',
    'a{background:url(a/*b*/c.png) no-repeat;}',
  ]) {
    it(`leaves ${css} alone`, () => {
      expect(minifyCss(css)).to.equal(css);
    });
  }
});

describe('minifying html templates', () => {
  it('keeps one space where there was indentation', () => {
    expect(minifyHtml('<b\n  id="a"\n>a</b>\n  <slot></slot>')).to.equal('<b id="a" >a</b> <slot></slot>');
  });

  it('leaves preformatted text and attribute values alone', () => {
    const html = '<pre>a\n  b</pre><textarea>a\n  b</textarea><p title="a\n  b"></p>';
    expect(minifyHtml(html)).to.equal(html);
  });
});
