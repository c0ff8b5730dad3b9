import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { served, WAYS } from '../../test/support/served.js';

const FRUIT = {
  tag: 'combo-box',
  attributes: 'name="fruit" label="Fruit" clearable',
  content: '<option value="a">Apple</option><option value="q">Quince</option>',
};

describe('<combo-box> before hydration', function () {
  this.timeout(60_000);

  for (const way of WAYS) {
    it(`keeps the text that is being typed, and its caret: ${way.title}`, async () => {
      const form = await served(FRUIT, way);
      const { el, inner, click, hydrate, sent, events, faults } = form;
      const model = await form.link(null);
      await click(inner('input')[0]);
      await sendKeys({ type: 'Quce' });
      await sendKeys({ press: 'ArrowLeft' });
      await sendKeys({ press: 'ArrowLeft' });
      events.length = 0;
      await hydrate();
      await sendKeys({ type: 'in' });
      expect([el.text, sent()]).to.eql(['Quince', 'fruit=q']);
      await sendKeys({ press: 'Tab' });
      expect([el.value, model(), events, faults()]).to.eql(['q', 'q', ['input', 'change'], []]);
    });

    it(`takes the text that was typed and left: ${way.title}`, async () => {
      const form = await served(FRUIT, way);
      const { el, page, inner, click, hydrate, sent, events } = form;
      const model = await form.link(null);
      await click(inner('input')[0]);
      await sendKeys({ type: 'apple' });
      await sendKeys({ press: 'Tab' });
      events.length = 0;
      await hydrate();
      expect([el.value, model(), sent(), events]).to.eql(['a', 'a', 'fruit=a', ['input', 'change']]);
      expect([page.activeElement.id, el.open]).to.eql(['after', false]);
    });
  }
});
