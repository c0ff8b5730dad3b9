import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parseExamples } from './parse-examples.js';

const parse = (text) => parseExamples(text, 'acme-card');

describe('an example file', () => {
  it('is one example, whose source is as it was written', () => {
    const text = `<p>One<div CLASS='a'>Two`;
    expect(parse(text).examples).to.eql([{ live: '<p>One</p><div class="a">Two</div>', source: text }]);
  });

  it('is one example for each section, if each starts with a heading', () => {
    const { examples } = parse(`<!-- Both kinds -->
<section>
  <h2>With <code>open</code></h2>
  <p>It starts open.</p>
  <acme-card open>
    Text
  </acme-card>
</section>
<section><h3>Alone</h3><p><acme-card></acme-card></p></section>`);
    expect(examples.map(({ heading, introduction, source }) => [heading, introduction, source])).to.eql([
      ['With <code>open</code>', 'It starts open.', '<acme-card open>\n  Text\n</acme-card>'],
      ['Alone', undefined, '<p><acme-card></acme-card></p>'],
    ]);
    expect(examples[0].live.trim()).to.match(/^<acme-card open="">/);
    expect(parse('<section><h2>A</h2></section><section>B</section>').examples).to.have.length(1);
  });

  it('may be a whole page', () => {
    const { examples } = parse(
      '<!doctype html><html><head><base href="/x/"><title>A</title></head><body><b>B</b>',
    );
    expect(examples[0].live).to.equal('<b>B</b>');
  });

  it('keeps the scripts that are data, and its templates as they are', () => {
    const text =
      '<script type="application/json">{"a":"<b>"}</script><template><b style="top: 0"></b></template>';
    expect(parse(text).examples[0].live).to.equal(text);
  });
});
