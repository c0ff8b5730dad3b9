import { expect } from '@open-wc/testing';
import { namesBeforeScripts, served } from '../../test/support/served.js';
import { ssrSuite } from '../../test/support/ssr-suite.js';
import { onServer } from '../../test/support/ssr.js';

const bar = (attributes, content = '') => ({ tag: 'progress-bar', attributes, content });
const fillOf = (inner) => inner('[part=indicator]')[0].offsetWidth / inner('[part=track]')[0].offsetWidth;

ssrSuite('progress-bar', { bare: bar('value="1" max="3"'), slotted: bar('value="5"', 'Copying <b>two</b>') });

describe('<progress-bar> from a server', function () {
  this.timeout(60_000);

  it('shows its fill before any script', async () => {
    const fills = { 'value="0"': 0, 'value="1" max="3"': 1 / 3, 'value="-5"': 0, 'value="250"': 1 };
    for (const [attributes, fill] of Object.entries(fills))
      expect(fillOf((await served(bar(attributes))).inner), attributes).to.be.closeTo(fill, 0.002);
  });

  it('shows it under a strict policy', async () => {
    const markup = '<progress-bar data-sample value="25"></progress-bar>';
    const html = await onServer('test/support/ssr-server.ts', 'renderHtml', markup, { nonce: 'abc' });
    const head = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;
    expect(fillOf((await served({ html }, { head })).inner)).to.be.closeTo(0.25, 0.002);
  });

  it('is named before any script', async () => {
    const names = [];
    for (const sample of [bar('label="A"'), bar('', 'B'), bar('aria-label="C"'), bar('')])
      names.push(...(await namesBeforeScripts(sample, 'progressbar')));
    expect(names).to.eql(['A', 'B', 'C', 'Progress']);
  });

  it('shows a label that the server has not seen, at its final size', async () => {
    for (const content of ['Copying', '']) {
      const { el, hydrate } = await served(bar('value="5"', content), { render: 'asTemplate' });
      const before = el.offsetHeight;
      await hydrate();
      expect(el.offsetHeight).to.equal(before);
    }
  });

  it('is not hidden by cloak.css, unlike a tag that no server has drawn', async () => {
    const head = `<link rel="stylesheet" href="${location.origin}/cloak.css">`;
    const { el, inner } = await served(bar('value="5"', 'Copying'), { head });
    el.innerHTML = '<tool-tip>Copying</tool-tip>';
    expect([el.getAnimations().length, el.firstChild.getAnimations().length]).to.eql([0, 1]);
    expect(inner('[part=track]')[0].checkVisibility({ visibilityProperty: true })).to.equal(true);
  });
});
