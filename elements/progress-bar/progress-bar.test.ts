import { expect, fixture, html } from '@open-wc/testing';
import { observable } from '../../src/signals/index.js';
import { nextTask } from '../../test/support/page.js';
import './define.js';

const part = (el, name) => el.shadowRoot.querySelector(`[part=${name}]`);

describe('<progress-bar>', () => {
  for (const [value, max, now, width] of [
    [2, 8, '2', '25%'],
    [-5, 100, '0', '0%'],
    [Infinity, 10, '10', '100%'],
    [50, 0, '50', '50%'],
    [50, Infinity, '50', '50%'],
    [null, 100, null, ''],
  ]) {
    it(`shows ${value} of ${max} as ${now}`, async () => {
      const el = await fixture(html`<progress-bar .value=${value} .max=${max}></progress-bar>`);
      expect([part(el, 'track').ariaValueNow, part(el, 'indicator').style.width]).to.eql([now, width]);
      await expect(el).to.be.accessible();
    });
  }

  it('follows an observable, and reads 100% only when complete', async () => {
    const value = observable(99.9);
    const el = await fixture(html`<progress-bar lang="en" show-value .value=${value}>Upload</progress-bar>`);
    expect([part(el, 'value').textContent, el.matches(':state(complete)')]).to.eql(['99%', false]);
    value(120);
    await el.updateComplete;
    expect([part(el, 'value').textContent, el.matches(':state(complete)'), value()]).to.eql([
      '100%',
      true,
      120,
    ]);
    await expect(el).to.be.accessible();
  });

  it('is named by an element of the page', async () => {
    const box = await fixture(
      html`<div>
        <p id="job">Job</p>
        <progress-bar aria-labelledby="job"></progress-bar>
      </div>`,
    );
    expect(part(box.lastElementChild, 'track').ariaLabelledByElements.map(({ id }) => id)).to.eql(['job']);
  });

  it('has no value while indeterminate', async () => {
    const el = await fixture(html`<progress-bar label="Upload" value="5" indeterminate></progress-bar>`);
    expect([part(el, 'track').ariaValueNow, part(el, 'track').ariaLabel]).to.eql([null, 'Upload']);
  });

  it('shows a label whose text is filled in later', async () => {
    const el = await fixture(html`<progress-bar></progress-bar>`);
    const text = el.appendChild(new Text());
    await nextTask();
    text.data = 'Upload';
    await nextTask();
    expect([part(el, 'label').checkVisibility(), part(el, 'track').ariaLabel]).to.eql([true, null]);
  });
});
