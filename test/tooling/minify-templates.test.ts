import { describe, it } from 'node:test';
import { expect } from 'chai';
import { minifyCss, minifyHtml, tightenCss, tightenHtml } from '../../scripts/build/minify-templates.mjs';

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

  it('drops the quotes around a word in an attribute selector', () => {
    expect(tightenCss("[a='b-c'],[a='1'],[a='b c']{content:'d';top:-0.5em}")).to.equal(
      "[a=b-c],[a='1'],[a='b c']{content:'d';top:-.5em}",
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
    expect(minifyHtml('<b\n  id="a"\n>a</b>\n  <slot></slot>')).to.equal('<b id="a">a</b> <slot></slot>');
    expect(minifyHtml('<b>2\n  > 1</b>')).to.equal('<b>2 > 1</b>');
  });

  it('drops the quotes around an attribute value that is one word', () => {
    expect(tightenHtml('<i a="b" c="d e" f="">g="h" </i><br a="b"/>')).to.equal(
      '<i a=b c="d e" f="">g="h" </i><br a="b"/>',
    );
  });

  it('leaves preformatted text and attribute values alone', () => {
    const html = '<pre>a\n  b</pre><textarea>a\n  b</textarea><p title="a\n  b"></p>';
    expect(minifyHtml(html)).to.equal(html);
  });
});
