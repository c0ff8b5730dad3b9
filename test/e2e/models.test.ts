import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';

describe('the models in a page', () => {
  let page, close;
  before(async () => ({ page, close } = await openPage('demo/editor/')));
  after(() => close());

  // As text, so that the test's own compiler leaves the imports alone.
  const run = (code) =>
    page.evaluate(`(async () => {
      const { applyBindings, components, observable } = await import('/src/entries/index.ts');
      const { postbox } = await import('/src/entries/postbox.ts');
      const root = document.body.appendChild(document.createElement('div'));
      const nextTask = () => new Promise((resolve) => setTimeout(resolve, 0));
      ${code}
    })()`);

  it('show numbers through numericText', async () => {
    const shown = await run(`
      root.innerHTML = \`<b data-bind="numericText: raw, precision: digits, locale: 'de'"></b>|
        <b data-bind="numericText: share, numberFormat: { style: 'percent' }"></b>|
        <!-- ko numericText: note --><!-- /ko -->\`;
      const share = observable(0.5).extend({ numeric: { precision: 1, locale: 'en' } });
      const model = { raw: 1234.56, digits: observable(1), share, note: observable(null) };
      applyBindings(model, root);
      const before = root.textContent;
      model.digits(0).share(0.125).note('<i>');
      return [before, root.textContent].map((text) => text.replace(/\\s/g, ''));`);
    expect(shown).to.eql(['1.234,6|50.0%|', '1.235|12.5%|<i>']);
  });

  it('end the subscriptions of a component with it', async () => {
    const seen = await run(`
      components.register('news-box', {
        viewModel: function () {
          this.news = observable().syncWith('news');
          postbox.subscribe('other', () => {});
        },
        template: '<b data-bind="text: news"></b>',
      });
      root.innerHTML = '<news-box></news-box>';
      while (!root.querySelector('b')) await nextTask();
      postbox.publish('news', 'hello');
      const before = [root.textContent, postbox.getSubscriptionsCount()];
      root.remove();
      await nextTask();
      await nextTask();
      return [...before, postbox.getSubscriptionsCount()];`);
    expect(seen).to.eql(['hello', 2, 0]);
  });
});
