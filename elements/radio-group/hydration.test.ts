import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { served, WAYS } from '../../test/support/served.js';
import { CLIENTS } from '../../test/support/ssr.js';

const OPTIONS = [
  { value: 'a', label: 'Apple' },
  { value: 'p', label: 'Pear tree' },
  { value: 'q', label: 'Quince' },
];

const group = (more = '') => ({
  tag: 'radio-group',
  attributes: `name="fruit" ${more}`,
  properties: { options: OPTIONS, value: 'p' },
});
const shown = (inner) => String(inner('input:checked').map((each) => each.closest('label').innerText.trim()));

describe('<radio-group> before hydration', function () {
  this.timeout(60_000);

  for (const way of WAYS) {
    it(`keeps a pick by mouse and keys: ${way.title}`, async () => {
      const form = await served(group(), way);
      const { el, inner, click, hydrate, sent, events, faults } = form;
      const model = await form.link('p');
      await click(inner('input')[0]);
      expect(shown(inner)).to.equal('Apple');
      await sendKeys({ press: 'ArrowDown' });
      await sendKeys({ press: 'ArrowDown' });
      expect(shown(inner)).to.equal('Quince');
      events.length = 0;
      await hydrate();
      expect([shown(inner), el.value, model(), sent()]).to.eql(['Quince', 'q', 'q', 'fruit=q']);
      expect([events, faults()]).to.eql([['input', 'change'], []]);
      await sendKeys({ press: 'ArrowUp' });
      expect([shown(inner), el.value]).to.eql(['Pear tree', 'p']);
    });

    it(`takes back a pick in a read-only group: ${way.title}`, async () => {
      const { el, inner, click, hydrate, events } = await served(group('readonly'), way);
      await click(inner('input')[0]);
      events.length = 0;
      await hydrate();
      expect([shown(inner), el.value, events]).to.eql(['Pear tree', 'p', []]);
    });
  }

  for (const client of Object.keys(CLIENTS)) {
    it(`keeps a pick when unseen children come before it, hydrated by ${client}`, async () => {
      const sample = { ...group(), content: '<option>None</option>' };
      const { el, inner, click, hydrate } = await served(sample, { render: 'asTemplate', client });
      await click(inner('input')[2]);
      await hydrate();
      expect([shown(inner), el.value, el.shadowRoot.activeElement.checked]).to.eql(['Quince', 'q', true]);
    });
  }
});
