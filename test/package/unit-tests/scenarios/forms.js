import { click, fill, getByLabel, getByRole, settled } from 'knockon/testing';
import { CONTROLS, entries, part, press, show, submissions, text } from './page.js';

export function formScenarios({ it, equal, elapse }) {
  for (const { title, markup, given, sent } of CONTROLS) {
    it(`validates, submits, resets and disables ${title}`, async () => {
      const form = await show(
        `<form><fieldset>${markup('required')}</fieldset><button>Send</button><button type="reset">Undo</button></form>`,
      );
      const control = getByLabel('Field');
      const atFirst = entries(form);
      const submitted = submissions(form);
      equal([control.form === form, form.elements.x === control], [true, true]);
      equal(
        [control.validity.valueMissing, control.matches(':invalid'), form.checkValidity()],
        [true, true, false],
      );

      await click(getByRole('button', { name: 'Send' }));
      equal([submitted, control.matches(':state(user-invalid)')], [[], true]);
      equal([control.validationMessage.length > 5, document.activeElement === control], [true, true]);
      if (part(control, 'error')) equal(text(part(control, 'error')), control.validationMessage);

      await fill(control, given);
      await click(getByRole('button', { name: 'Send' }));
      equal([submitted, control.validationMessage], [[sent], '']);

      await click(getByRole('button', { name: 'Undo' }));
      equal([entries(form), control.matches(':state(user-invalid)')], [atFirst, false]);

      form.firstChild.disabled = true;
      await control.updateComplete;
      equal(
        [control.matches(':disabled:state(disabled)'), form.checkValidity(), entries(form)],
        [true, true, []],
      );
      form.firstChild.disabled = false;
      equal(form.checkValidity(), false);
    });
  }

  for (const [markup, value, flag] of [
    ['<text-input type="email"></text-input>', 'ann', 'typeMismatch'],
    ['<text-input pattern="[a-z]+"></text-input>', 'A1', 'patternMismatch'],
    ['<number-input max="5"></number-input>', 6, 'rangeOverflow'],
    ['<number-input></number-input>', 'many', 'badInput'],
    ['<date-input min="2027-01-01"></date-input>', '2026-12-31', 'rangeUnderflow'],
    ['<date-input max="2027-01-01"></date-input>', '2027-01-02', 'rangeOverflow'],
  ]) {
    it(`shows ${flag} in ${markup}`, async () => {
      const control = await show(markup);
      await fill(control, value);
      equal([control.validity[flag], control.checkValidity()], [true, false]);
      equal(
        [control.validationMessage.length > 5, text(part(control, 'error'))],
        [true, control.validationMessage],
      );
    });
  }

  it('starts a slider in the middle, on a step', async () => {
    const form = await show(`<form><range-input name="a"></range-input>
      <range-input name="b" min="1" max="4"></range-input><range-input name="c" min="200" max="300" step="20"></range-input></form>`);
    equal(entries(form), ['a=50', 'b=3', 'c=260']);
  });

  it('keeps the order of native and custom controls, and follows the form attribute', async () => {
    const form =
      await show(`<form id="order"><input name="a" value="1"><text-input name="b" value="2"></text-input>
      <input name="c" value="3"></form><text-input name="d" value="4" form="order"></text-input>`);
    equal(entries(form), ['a=1', 'b=2', 'c=3', 'd=4']);
    equal([...form.elements].map(({ name }) => name).join(''), 'abcd');
    equal(form.elements.namedItem('d').value, '4');
  });

  it('shows a custom message, which holds the form back unless the button skips validation', async () => {
    const form = await show(
      '<form><text-input name="a"></text-input><button formnovalidate>Draft</button></form>',
    );
    const submitted = submissions(form);
    form.elements.a.setCustomValidity('Taken.');
    form.requestSubmit();
    equal([submitted, text(part(form.elements.a, 'error'))], [[], 'Taken.']);
    await click(getByRole('button'));
    equal(submitted, [['a=']]);
  });

  it('submits by a loading button and by Enter, and resets by script', async () => {
    const form = await show(`<form><text-input name="a" label="A" value="1"></text-input>
      <loading-button type="submit" name="do" value="save">Save</loading-button></form>`);
    const submitted = submissions(form);
    await fill('A', '2');
    await click(getByRole('button', { name: 'Save' }));
    form.reset();
    form.elements.a.focus();
    await press('Enter');
    await elapse(0);
    equal(submitted, [
      ['a=2', 'do=save'],
      ['a=1', 'do=save'],
    ]);
  });

  it('focuses and toggles by labels', async () => {
    const page = await show(`<p><label for="a">Name</label><text-input id="a"></text-input>
      <label for="b">Terms</label><checkbox-input id="b"></checkbox-input>
      <label><b>Dark</b><switch-input></switch-input></label></p>`);
    const [nameLabel, name, termsLabel, terms] = page.children;
    await click(nameLabel);
    equal([document.activeElement === name, name.labels[0] === nameLabel], [true, true]);
    await click(termsLabel);
    equal(terms.checked, true);
    terms.click();
    await settled();
    equal(terms.checked, false);
    const dark = page.querySelector('switch-input');
    await click(page.querySelector('b'));
    equal(dark.checked, true);
  });

  it('lists the files of a drop zone, and says why it rejects one', async () => {
    const drop = await show('<file-drop multiple accept=".txt"></file-drop>');
    await fill(drop, [new File([''], 'a.txt'), new File([''], 'b.exe')]);
    equal([drop.files.length, drop.files[0].name], [1, 'a.txt']);
    equal(text(getByRole('alert')), 'b.exe is not of an accepted type (.txt).');
  });
}
