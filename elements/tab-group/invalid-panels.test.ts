import { expect, fixture, nextFrame } from '@open-wc/testing';
import { click } from '../../test/support/form-suite.js';
import '../text-input/define.js';
import './define.js';

for (const tag of ['input', 'text-input']) {
  describe(`<tab-group> with an invalid <${tag}> in a hidden panel`, () => {
    const invalid = (id = '') => `<${tag} id="${id}" required>${tag === 'input' ? '' : `</${tag}>`}`;

    async function setUp(second = invalid('first'), after = '') {
      const form = await fixture<HTMLFormElement>(`<form>
        <button>Save</button>
        <tab-group>
          <div label="One">Text</div>
          <div label="Two">${second}</div>
          <div label="Three">${invalid()}</div>
        </tab-group>
        ${after}
      </form>`);
      const tabs = form.querySelector('tab-group');
      const changes = [];
      tabs.addEventListener('change', () => changes.push(tabs.value));
      await tabs.updateComplete;
      const shown = () => [...form.querySelectorAll('[label]')].filter((panel) => panel.checkVisibility());
      const seen = () => [shown().map((panel) => panel.getAttribute('label')), document.activeElement.id];
      return { form, changes, seen };
    }

    it('shows the first when Save is clicked, ahead of a visible one further down', async () => {
      const { form, changes, seen } = await setUp(undefined, invalid('last'));
      await click(form.querySelector('button'));
      await nextFrame();
      expect([seen(), changes]).to.eql([[['Two'], 'first'], ['Two']]);
    });

    it('shows it through tabs inside tabs', async () => {
      const { form, seen } = await setUp(
        `<tab-group><p label="A">Text</p><p label="B">${invalid('first')}</p></tab-group>`,
      );
      form.reportValidity();
      await Promise.resolve();
      expect(seen()).to.eql([['Two', 'B'], 'first']);
    });

    it('stays as it is for checkValidity()', async () => {
      const { form, changes, seen } = await setUp();
      form.checkValidity();
      await Promise.resolve();
      expect([seen(), changes]).to.eql([[['One'], ''], []]);
    });
  });
}
