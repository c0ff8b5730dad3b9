import {
  applyBindings,
  components,
  css,
  FormControl,
  html,
  KnockonElement,
  observable,
  types,
} from 'knockon';
import { click, fill, getByLabel, getByRole, settled } from 'knockon/testing';
import { entries, failure, show, text } from './page.js';

customElements.define(
  'seat-count',
  class extends KnockonElement {
    static properties = { seats: { type: Number, default: 0, reflect: true } };
    static styles = css`
      :host(:state(full)) {
        color: red;
      }
    `;

    render() {
      this.toggleState('full', this.seats > 1);
      return html`<button @click=${() => this.seats++}><slot></slot> ${this.seats}</button>`;
    }
  },
);

customElements.define(
  'star-field',
  class extends FormControl {
    static properties = { value: { type: Number, default: 0, validator: (stars) => stars <= 5 } };

    get formValue() {
      return String(this.value);
    }

    get focusTarget() {
      return this.shadowRoot?.querySelector('button');
    }

    validate() {
      return this.value ? undefined : { flags: { valueMissing: true }, message: 'Give a star.' };
    }

    render() {
      return html`<button>${this.value}</button>${this.visibleError}`;
    }
  },
);

components.register('note-card', {
  props: { title: types.string, count: types.number },
  style: ':host { display: block; & b { color: red; } } @layer base { h2 { margin: 0; } }',
  states: {
    empty() {
      return !this.count();
    },
  },
  template: `<h2><slot name="heading"></slot> <b data-bind="text: count"></b></h2><slot></slot>`,
});

components.register('nick-field', {
  props: { value: types.string },
  formAssociated: true,
  style: 'input { font: inherit; }',
  template: '<input data-bind="textInput: value">',
});

components.register('plain-note', {
  shadow: false,
  style: '.plain { color: rgb(1, 2, 3); }',
  template: '<p class="plain">Hi</p>',
});

components.register('guest-list', {
  viewModel: class {
    guests = [{ name: observable('Ann') }, { name: observable('Bo') }];
  },
  template: `<div data-bind="foreach: guests">
    <text-input data-bind="value: name, attr: { label: 'Guest ' + $index() }"></text-input>
    <note-card params="count: name().length"></note-card></div>`,
});

components.register('size-form', {
  props: { size: types.string },
  template: ({ size }) =>
    html`<form>
      <fieldset disabled><text-input name="a" value="1"></text-input></fieldset>
      <select-input label="Size" name="size" .options=${['S', 'M']} .value=${size}></select-input>
    </form>`,
});

components.register('late-note', { load: async () => ({ template: '<h3>Arrived</h3>' }) });

export function ownScenarios({ it, equal }) {
  it('renders an element with styles, a slot and a state', async () => {
    const counter = await show('<seat-count seats="1">Seats</seat-count>');
    await click(getByRole('button', { name: 'Seats 1' }));
    equal([counter.getAttribute('seats'), counter.matches(':state(full)')], ['2', true]);
  });

  it('puts a control in its form', async () => {
    const form = await show('<form><label>Stars <star-field name="stars"></star-field></label></form>');
    const control = getByLabel('Stars');
    equal([form.checkValidity(), control.validationMessage], [false, 'Give a star.']);
    await fill(control, 4);
    equal([form.checkValidity(), entries(form)], [true, ['stars=4']]);
    form.reset();
    equal(control.value, 0);
  });

  it('refuses a value that a control does not keep', async () => {
    const control = await show('<star-field aria-label="Stars"></star-field>');
    console.warn = () => {};
    equal(
      await failure(() => fill(control, 9)),
      'fill: cannot enter 9 in <star-field> "Stars": it has kept 0.',
    );
  });

  it('renders a component with a style, states and slots', async () => {
    const card = await show(
      '<note-card count="0"><i slot="heading">Notes</i><button>Add</button></note-card>',
    );
    getByRole('heading', { name: 'Notes 0' });
    equal([text(getByRole('button')), card.matches(':state(empty)')], ['Add', true]);
    card.count = 2;
    await settled();
    getByRole('heading', { name: 'Notes 2' });
    equal(card.matches(':state(empty)'), false);
  });

  it('puts a component in its form', async () => {
    const form = await show(
      '<form><fieldset><label>Nick <nick-field name="nick" required></nick-field></label></fieldset></form>',
    );
    equal(form.checkValidity(), false);
    await fill('Nick', 'Bo');
    equal([form.checkValidity(), entries(form), getByLabel('Nick').value], [true, ['nick=Bo'], 'Bo']);
    form.reset();
    await settled();
    equal(getByRole('textbox').value, '');
    form.firstChild.disabled = true;
    await settled();
    equal([getByLabel('Nick').matches(':state(disabled)'), entries(form)], [true, []]);
  });

  it('applies the style of a component that has no shadow root', async () => {
    const note = await show('<plain-note></plain-note>');
    equal(getComputedStyle(note.querySelector('p')).color, 'rgb(1, 2, 3)');
  });

  it('renders controls and components inside markup templates', async () => {
    await show('<guest-list></guest-list>');
    equal(getByLabel('Guest 1').value, 'Bo');
    await fill('Guest 1', 'Bodil');
    getByRole('heading', { name: '5' });
  });

  it('renders a form inside a Lit template', async () => {
    const component = await show('<size-form size="S"></size-form>');
    await fill('Size', 'M');
    equal([component.size, entries(getByLabel('Size').form)], ['M', ['size=M']]);
  });

  it('starts a component that is registered after its markup', async () => {
    const form = await show('<form><late-field name="code" value="1"></late-field></form>');
    components.register('late-field', {
      props: { value: String },
      formAssociated: true,
      template: '<input>',
    });
    await settled();
    equal(entries(form), ['code=1']);
  });

  it('waits for a component that loads', async () => {
    await show('<late-note></late-note>');
    equal(text(getByRole('heading')), 'Arrived');
  });

  it('writes to a view model through bindings', async () => {
    const page = await show(`<p><text-input label="Name" data-bind="value: name"></text-input>
      <checkbox-input label="Terms" data-bind="checked: terms"></checkbox-input></p>`);
    const model = { name: observable(''), terms: observable(false) };
    applyBindings(model, page);
    await fill('Name', 'Ann');
    await fill('Terms', true);
    equal([model.name(), model.terms()], ['Ann', true]);
  });
}
