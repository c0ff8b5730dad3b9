import { expect, fixture } from '@open-wc/testing';
import { define } from '../../../test/support/element-kit.js';
import { FormControl } from '../form-control.js';

class Control extends FormControl {
  static properties = { value: { type: Number } };
  get formValue() {
    return String(this.value);
  }
  focusTarget = null;
  validate() {}
}

/** Puts two controls in a form. `states` has what each last handed to the browser. */
async function setUp(element = class extends Control {}, attributes = '') {
  const tag = define(element);
  const form = await fixture<HTMLFormElement>(
    `<form ${attributes}>${`<${tag} name="n" value="1"></${tag}>`.repeat(2)}</form>`,
  );
  const controls = [...form.children] as any[];
  const states = [];
  controls.forEach((control, index) => {
    control.internals.setFormValue = (_value, state) => (states[index] = state);
    control.syncForm();
  });
  return { form, controls, states };
}

function edit(control, value) {
  control.value = value;
  control.emit('input');
}

describe('the saved state of a control', () => {
  it('is empty until the user edits it, and again after a reset', async () => {
    const { form, controls, states } = await setUp();
    controls[0].value = 5;
    edit(controls[1], 2);
    expect(states.map((state) => state !== null)).to.eql([false, true]);
    form.reset();
    expect(states).to.eql([null, null]);
  });

  it('is taken back by its owner alone', async () => {
    const { form, controls, states } = await setUp();
    edit(controls[1], 2);
    const [, state] = states;
    form.reset();
    for (const control of controls) {
      for (const given of [state, '7', 'null', 'text', new FormData()])
        control.formStateRestoreCallback(given, 'restore');
    }
    expect(controls.map(({ value }) => value)).to.eql([1, 2]);
  });

  it('is not kept in a form with autocomplete="off", unless the control says otherwise', async () => {
    const { controls, states } = await setUp(undefined, 'autocomplete="off"');
    controls[1].autocomplete = 'on';
    for (const control of controls) edit(control, 2);
    expect(states.map((state) => state !== null)).to.eql([false, true]);
  });

  it('is the bare formState for a subclass that restores itself', async () => {
    const { controls, states } = await setUp(
      class extends Control {
        formStateRestoreCallback(state, reason) {
          super.formStateRestoreCallback(state, reason);
        }
      },
    );
    controls[1].formStateRestoreCallback('7', 'restore');
    expect(states).to.eql(['1', '7']);
  });
});
