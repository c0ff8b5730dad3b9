import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { applyBindings } from '../../../src/bindings/index.js';
import { observable, observableArray } from '../../../src/signals/index.js';
import { accessibleNode, click, formSuite, recordEvents } from '../../../test/support/form-suite.js';
import '../../checkbox-input/define.js';
import '../../switch-input/define.js';

const part = (toggle, name) => toggle.shadowRoot.querySelector(`[part=${name}]`);

for (const role of ['checkbox', 'switch']) {
  const tag = `${role}-input`;
  const make = (attributes = '', content = 'News') =>
    fixture<any>(`<${tag} ${attributes}>${content}</${tag}>`);

  formSuite({
    tag,
    role,
    inlineError: true,
    empty: { value: false, submitted: [] },
    filled: { value: true, submitted: ['on'], attribute: 'checked' },
    fill: (control) => click(part(control, 'input')),
  });

  describe(`<${tag}>`, () => {
    it('is named by its content, or else by its attribute', async () => {
      const toggle = await make('label="Offers"', ' ');
      expect((await accessibleNode(role)).name.trim()).to.equal('Offers');
      toggle.firstChild.data = 'News';
      expect((await accessibleNode(role)).name.trim()).to.equal('News');
    });

    it('toggles once for Space, its label and click(), with one click event each', async () => {
      const toggle = await make();
      const events = recordEvents(toggle);
      toggle.addEventListener('click', () => events.push('click'));
      const actions = [
        () => click(part(toggle, 'label')),
        () => sendKeys({ press: 'Space' }),
        () => toggle.click(),
      ];
      for (const [index, act] of actions.entries()) {
        await act();
        expect([toggle.checked, events.splice(0)]).to.eql([index !== 1, ['click', 'input', 'change']]);
      }
    });

    it('toggles for an outer label', async () => {
      const label = await fixture(`<label><b>News</b><${tag}></${tag}></label>`);
      await click(label.firstElementChild!);
      expect(label.querySelector<any>(tag).checked).to.be.true;
    });

    it('stays as it is for a link in its label, its hint, or a cancelled click', async () => {
      const toggle = await make('hint="Weekly"', 'I accept <a href="#terms">the terms</a>');
      const link = toggle.querySelector('a');
      link.addEventListener('click', (event) => event.stopPropagation());
      await click(link);
      await click(part(toggle, 'hint'));
      toggle.addEventListener('click', (event) => event.preventDefault());
      toggle.click();
      await click(part(toggle, 'input'));
      expect([toggle.checked, part(toggle, 'input').checked]).to.eql([false, false]);
    });

    it('ignores click() while disabled or read-only', async () => {
      for (const state of ['disabled', 'readonly']) {
        const toggle = await make(state);
        toggle.click();
        expect(toggle.checked).to.be.false;
      }
    });

    it('works with the checked binding, on a flag and on an array', async () => {
      const form = await fixture<HTMLFormElement>(`<form>
        <${tag} data-bind="checked: flag">Flag</${tag}>
        <${tag} name="id" value="a" data-bind="checked: ids">A</${tag}>
        <${tag} name="id" data-bind="checked: ids, checkedValue: 2">Two</${tag}>
      </form>`);
      const model = { flag: observable(false), ids: observableArray<unknown>(['a']) };
      applyBindings(model, form);
      for (const toggle of form.children) await click(toggle);
      expect([model.flag(), model.ids(), new FormData(form).getAll('id')]).to.eql([true, [2], ['2']]);
    });
  });
}

describe('<checkbox-input indeterminate>', () => {
  it('is announced as mixed until it is toggled', async () => {
    const box = await fixture<any>('<checkbox-input indeterminate>All</checkbox-input>');
    expect((await accessibleNode('checkbox')).checked).to.equal('mixed');
    await click(part(box, 'input'));
    expect([box.checked, box.indeterminate]).to.eql([true, false]);
    box.indeterminate = true;
    box.click();
    expect([box.checked, box.indeterminate]).to.eql([false, false]);
  });
});
