import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { ariaSuite } from '../../../../test/support/aria-suite.js';
import { register } from '../../../../test/support/components.js';
import { click, formSuite, recordEvents } from '../../../../test/support/form-suite.js';
import { nextTask, place } from '../../../../test/support/page.js';
import { carryAnswer } from '../../../../test/support/saved-answer.js';
import { twinSuite } from '../../../../test/support/twin-suite.js';
import { applyBindings } from '../../../bindings/index.js';
import { html } from '../../../element/templates.js';
import { types } from '../../../element/types.js';
import '../../../entries/validation.js';
import { observable } from '../../../signals/index.js';
import { components } from '../../components.js';
import { whenReady } from '../../lifecycle/when-ready.js';

// The example in docs/forms.md.
components.register('star-rating', {
  formAssociated: true,
  props: { value: types.number },
  style: `label:has(:checked), label:has(~ label :checked) { color: darkgoldenrod }`,
  template: `
    <div role="radiogroup" data-bind="foreach: [1, 2, 3, 4, 5]">
      <label>
        <input type="radio" name="stars" data-bind="checkedValue: $data, checked: $component.value,
          disable: $component.control.disabled, attr: { 'aria-label': $data + ' of 5' }">★
      </label>
    </div>
    <div part="error" aria-live="polite" data-bind="text: control.message"></div>`,
});

const fill = (control) => click(control.shadowRoot.querySelectorAll('input')[2]);
const stars = { tag: 'star-rating', role: 'radiogroup' };

formSuite({
  ...stars,
  inlineError: true,
  empty: { value: 0, submitted: ['0'] },
  filled: { value: 3, submitted: ['3'], attribute: 'value="3"' },
  fill,
});

// The suite asks a control which of its elements has the role.
Object.defineProperty(customElements.get('star-rating').prototype.__proto__, 'ariaTarget', {
  get() {
    return this.shadowRoot.querySelector('[role]');
  },
});
ariaSuite(stars);

components.register('own-text', {
  formAssociated: true,
  props: { value: types.string, type: types.string },
  shadow: true,
  template: `<input data-bind="textInput: value, disable: control.disabled">`,
});

async function type(control) {
  control.focus();
  await sendKeys({ type: 'ab' });
}

twinSuite({
  title: 'a registered text field',
  ours: {
    markup: (more, filled) => `<own-text type="text" ${more} ${filled ? 'value="ab"' : ''}></own-text>`,
    fill: type,
  },
  native: { markup: (more, filled) => `<input ${more} ${filled ? 'value="ab"' : ''}>`, fill: type },
});

/** Shows a control in a form. `model` is its view model. */
async function setUp(definition, attributes = '', around = '$') {
  const models = [];
  const methods = {
    ...definition.methods,
    ready() {
      models.push(this);
    },
  };
  const tag = register({
    formAssociated: true,
    template: '<button type="button">Go</button>',
    ...definition,
    methods,
  });
  const page = place(
    `<form>${around.replace('$', `<${tag} id="it" name="n" ${attributes}></${tag}>`)}</form>`,
  );
  const form = page.querySelector('form');
  const control: any = form.querySelector(tag);
  await whenReady(form);
  await control.updateComplete;
  const inner = (selector) => (control.shadowRoot ?? control).querySelector(selector);
  const submitted = () => new FormData(form).getAll('n');
  return { form, control, inner, submitted, model: models[0], events: recordEvents(form) };
}

const counter = {
  props: { value: types.number, max: { type: Number, default: 9 } },
  methods: {
    add() {
      this.value(this.value() + 1);
    },
  },
};

const VIEWS = {
  markup: `<button type="button" data-bind="click: add, disable: control.disabled">Add</button>
    <p part="error" data-bind="text: control.message"></p>`,
  Lit: ({ add, control }) =>
    html`<button type="button" ?disabled=${control.disabled()} @click=${add}>Add</button>
      <p part="error">${control.message()}</p>`,
};

for (const [kind, template] of Object.entries(VIEWS)) {
  for (const shadow of [true, false]) {
    describe(`a control with a ${kind} template, ${shadow ? 'with' : 'without'} a shadow root`, () => {
      const definition = { ...counter, template, shadow };
      const hasFocus = (element) => element.getRootNode().activeElement === element;

      it('fires once for a click, and is reset', async () => {
        const { form, inner, submitted, events } = await setUp(definition, 'value="2"');
        inner('button').click();
        expect([submitted(), events]).to.eql([['3'], ['input', 'change']]);
        form.reset();
        await nextTask();
        expect([submitted(), events.length]).to.eql([['2'], 2]);
      });

      it('shows its view the fieldset and the message', async () => {
        const { form, control, inner } = await setUp(
          definition,
          'required',
          '<fieldset disabled>$</fieldset>',
        );
        expect(inner('button').disabled).to.be.true;
        form.querySelector('fieldset').disabled = false;
        await control.updateComplete;
        form.reportValidity();
        await control.updateComplete;
        expect(inner('p').textContent).to.equal('Please make a choice.');
        expect(hasFocus(inner('button'))).to.be.true;
        expect(inner('button').ariaDescribedByElements).to.eql([inner('p')]);
      });

      it('is named and focused by a label', async () => {
        const { form, control, inner } = await setUp(definition, '', '<label for="it">Seats</label>$');
        expect(inner('button').ariaLabel).to.equal('Seats');
        form.querySelector('label').click();
        expect(hasFocus(inner('button'))).to.be.true;
        control.blur();
        expect(hasFocus(inner('button'))).to.be.false;
      });

      it('keeps the focus that it was given before it started', async () => {
        const tag = register({ ...definition, formAssociated: true });
        const control: any = place(`<${tag}></${tag}>`).firstElementChild;
        control.focus();
        expect(document.activeElement === control).to.be.true;
        await control.updateComplete;
        expect(hasFocus((control.shadowRoot ?? control).querySelector('button'))).to.be.true;
        expect([!!control.shadowRoot, control.hasAttribute('tabindex')]).to.eql([shadow, false]);
      });
    });
  }
}

describe('the value of a registered control', () => {
  const file = new File(['a'], 'a.txt');
  const SAMPLES = [
    [0, ['0']],
    ['', ['']],
    ['5', ['5']],
    [true, ['on']],
    [false, []],
    [null, []],
    [
      [1, 'b', false],
      ['1', 'b', 'false'],
    ],
    [{ a: [1] }, ['{"a":[1]}']],
    [new Date(0), ['1970-01-01T00:00:00.000Z']],
  ];

  it('is submitted, and comes back after Back with its type', async () => {
    const { control, submitted } = await setUp({ props: { value: types.any } });
    const other: any = document.createElement(control.localName);
    for (const [value, entries] of SAMPLES) {
      control.value = value;
      carryAnswer(control, other);
      expect([submitted(), other.value]).to.eql([entries, value]);
    }
    for (const value of [file, [file]]) {
      control.value = value;
      expect([submitted().map((entry: any) => entry.name), control.savedAnswer]).to.eql([
        ['a.txt'],
        undefined,
      ]);
    }
  });

  it('is missing when it is empty, and 0 only where that is the default', async () => {
    const { control } = await setUp({ props: { value: types.any } }, 'required');
    const missing = [null, '', false, [], 0, [0], true].map((value) => {
      control.value = value;
      return control.validity.valueMissing;
    });
    expect(missing).to.eql([true, true, true, true, false, false, false]);
  });

  for (const [options, attribute] of [
    [{ reflect: true }, 'value'],
    [{ attribute: 'start' }, 'start'],
  ] as const) {
    it(`is reset to its first attribute with ${JSON.stringify(options)}`, async () => {
      const { form, control } = await setUp(
        { props: { value: { type: Number, ...options } } },
        `${attribute}="2"`,
      );
      control.value = 5;
      await control.updateComplete;
      form.reset();
      await control.updateComplete;
      expect([control.value, control.getAttribute(attribute)]).to.eql([2, '2']);
    });
  }

  it('can be a list that changes in place, once for an action, and not while read-only', async () => {
    const { form, control, inner, submitted, events } = await setUp({
      props: { value: types.array },
      template: `<button type="button" data-bind="click: () => [value.push('a'), value.push('b')]"></button>`,
    });
    inner('button').click();
    control.readonly = true;
    inner('button').click();
    expect([submitted(), events]).to.eql([
      ['a', 'b'],
      ['input', 'change'],
    ]);
    form.reset();
    expect(submitted()).to.eql([]);
  });
});

describe('the events of a registered control', () => {
  it('leave out what it writes as it starts, for a method, or to follow the page', async () => {
    const { control, inner, events } = await setUp({
      ...counter,
      template: VIEWS.markup,
      expose: ['add'],
      methods: {
        ...counter.methods,
        created() {
          this.value(1);
          for (const each of [this.value, this.max])
            each.subscribe(() => this.value(Math.min(this.value(), this.max())));
        },
      },
    });
    inner('button').click();
    control.add();
    expect(control.value).to.equal(3);
    control.value = 20;
    expect(control.value).to.equal(9);
    control.max = 4;
    await nextTask();
    expect([control.value, events]).to.eql([4, ['input', 'change']]);
  });

  it('include a write that follows an action later, and commit', async () => {
    const { inner, model, events } = await setUp(counter);
    model.add();
    await nextTask();
    model.control.commit(5);
    expect(events).to.eql(['input', 'change']);
    inner('button').click();
    await nextTask();
    model.add();
    await nextTask();
    expect(events).to.have.length(4);
  });

  for (const shadow of [true, false]) {
    it(`take the place of those of a field in it, with shadow: ${shadow}`, async () => {
      const { control, events } = await setUp({
        props: { value: types.string },
        shadow,
        template: '<input data-bind="textInput: value">',
      });
      await type(control);
      control.blur();
      expect([control.value, events]).to.eql(['ab', ['input', 'input', 'change']]);
    });
  }
});

describe('a registered control with rules', () => {
  const viewModel = class {
    value;
    constructor({ value }) {
      this.value = value.extend({ max: { params: 5, message: 'Too many' } });
    }
  };

  it("follows its own and the linked observable's, and leaves that one as it was", async () => {
    const { form, control, model } = await setUp({ ...counter, viewModel });
    const source = observable(1).extend({ required: true, min: { params: 2, message: 'Too few' } });
    control.value = source;
    const messages = [1, 3, 6].map((value) => {
      source(value);
      return control.validationMessage;
    });
    expect(messages).to.eql(['Too few', '', 'Too many']);
    expect([form.checkValidity(), source.rules().length]).to.eql([false, 2]);
    await control.updateComplete;
    expect([model.control.required(), model.control.message()]).to.eql([true, 'Too many']);
  });

  it("takes the value, its rules and the control's properties from params", async () => {
    const { control, inner, events } = await setUp({ ...counter, template: VIEWS.markup });
    const [value, off] = [observable(0).extend({ min: 1 }), observable(false)];
    control.params = { value, disabled: off, name: 'other' };
    await control.updateComplete;
    expect([control.validity.valid, control.name]).to.eql([false, 'other']);
    inner('button').click();
    expect([value(), control.validity.valid, events]).to.eql([1, true, ['input', 'change']]);
    off(true);
    expect([control.disabled, inner('button').disabled]).to.eql([true, true]);
  });
});

it('a control with several fields is itself their group, and they keep their names', async () => {
  const { control, inner } = await setUp(
    { ...counter, shadow: true, template: '<input aria-label="From"><input aria-label="To">' },
    '',
    '<label for="it">Range</label>$',
  );
  expect([control.attachInternals().role, inner('input').ariaLabel]).to.eql(['group', 'From']);
});

it('a component that extends a control is one, and may declare its properties again', async () => {
  const base = register({ ...counter, formAssociated: true, template: VIEWS.markup });
  const tag = register({ extends: base, props: { disabled: types.boolean, name: String } });
  const page = place(`<form><${tag} name="n" value="4" disabled></${tag}></form>`);
  await whenReady(page);
  expect(page.querySelector('button').disabled).to.be.true;
  page.querySelector<any>(tag).disabled = false;
  page.querySelector('button').click();
  expect(new FormData(page.querySelector('form')).getAll('n')).to.eql(['5']);
});

it('a control under the component binding shows its params, and writes to them', async () => {
  const name = register({ ...counter, formAssociated: true, synchronous: true, template: VIEWS.markup });
  const page = place(
    `<div data-bind="component: { name: name, params: { value: value, disabled: off } }"></div>`,
  );
  const model = { name, value: observable(1), off: observable(false) };
  applyBindings(model, page);
  page.querySelector('button').click();
  model.off(true);
  expect([model.value(), page.querySelector('button').disabled]).to.eql([2, true]);
});

it('a control starts again with one copy of its rules when it returns to the page', async () => {
  const created = function () {
    this.value.extend({ min: 1 });
  };
  const { form, control, events } = await setUp({
    ...counter,
    template: VIEWS.markup,
    methods: { ...counter.methods, created },
  });
  control.remove();
  while (!control.validity.valid) await nextTask();
  form.append(control);
  await control.updateComplete;
  expect(control.validity.valid).to.be.false;
  control.querySelector('button').click();
  expect([control.validity.valid, events]).to.eql([true, ['input', 'change']]);
});

it('a control behind load joins the form and the fieldset that it has been waiting in', async () => {
  const tag = register({ formAssociated: true, load: async () => ({ ...counter, template: VIEWS.markup }) });
  const page = place(`<form><fieldset disabled><${tag} name="n" value="4"></${tag}></fieldset></form>`);
  await whenReady(page);
  expect(page.querySelector(tag).matches(':state(disabled)')).to.be.true;
  page.querySelector('fieldset').disabled = false;
  page.querySelector('button').click();
  expect(new FormData(page.querySelector('form')).getAll('n')).to.eql(['5']);
});
