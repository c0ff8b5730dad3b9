import { aTimeout, expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { html, LitElement } from 'lit';
import '../../../elements/like-widget/define.js';
import '../../../elements/text-input/define.js';
import { selectExtensions } from '../../../src/bindings/handlers/form/select-extensions.js';
import { applyBindings, removeNode } from '../../../src/bindings/index.js';
import { KnockonElement } from '../../../src/element/index.js';
import { observable, observableArray } from '../../../src/signals/index.js';
import { enter, fire } from './fields.js';

describe('form bindings on custom elements', () => {
  let root;
  afterEach(() => removeNode(root));

  function bind(markup, model) {
    root = document.body.appendChild(document.createElement('div'));
    root.innerHTML = markup;
    applyBindings(model, root);
    return root.firstChild;
  }

  it('textInput follows each key in <text-input>, and keeps the caret when the model alters the text', async () => {
    const x = observable('AD');
    x.subscribe((text) => x(text.toUpperCase()));
    const field = bind('<text-input data-bind="textInput: x"></text-input>', { x });
    field.focus();
    field.setSelectionRange(1, 1);
    await sendKeys({ type: 'bc' });
    expect([x(), field.value, field.selectionStart]).to.eql(['ABCD', 'ABCD', 3]);
  });

  it('value saves <text-input> when the edit ends, and hasFocus follows it', async () => {
    const [x, focused] = [observable(null), observable(true)];
    const field = bind('<text-input data-bind="value: x, hasFocus: focused"></text-input><input>', {
      x,
      focused,
    });
    await sendKeys({ type: 'hi' });
    expect([x(), focused()]).to.eql([null, true]);
    await sendKeys({ press: 'Tab' });
    expect([x(), focused()]).to.eql(['hi', false]);
    x(5);
    expect([field.value, x()]).to.eql(['5', 5]);
    focused(true);
    focused(false);
    expect(field.matches(':focus-within')).to.equal(false);
  });

  it('value keeps null on <like-widget>, and enable disables it', async () => {
    const [x, on] = [observable('like'), observable(true)];
    const widget = bind('<like-widget data-bind="value: x, enable: on"></like-widget>', { x, on });
    await widget.updateComplete;
    widget.shadowRoot.querySelector('button').click();
    expect([x(), widget.value]).to.eql([null, null]);
    on(false);
    expect([widget.disabled, widget.matches(':disabled')]).to.eql([true, true]);
    on(true);
    expect([widget.disabled, widget.matches(':disabled')]).to.eql([false, false]);
  });

  it('checked binds a toggle', () => {
    const x = observable(true);
    const widget = bind('<like-widget mode="toggle" data-bind="checked: x"></like-widget>', { x });
    expect(widget.checked).to.equal(true);
    widget.click();
    expect(x()).to.equal(false);
  });

  it('wait for a tag to be defined, so that its accessors are not hidden', async () => {
    const [x, list] = [observable({ id: 1 }), observableArray([7])];
    const field = bind(
      `<late-field data-bind="value: x, enable: false, hasFocus: true"></late-field><late-field
        data-bind="checked: list, value: 7"></late-field>`,
      { x, list },
    );
    const box = root.lastChild;
    expect(Object.keys(field)).to.eql([]);
    customElements.define(
      'late-field',
      class extends LitElement {
        static shadowRootOptions = { mode: 'open', delegatesFocus: true };
        static properties = { value: {}, checked: {}, disabled: {} };
        constructor() {
          super();
          this.checked = false;
        }
        render() {
          return html`<input />`;
        }
      },
    );
    await aTimeout(0);
    expect([field.value, field.disabled, field.matches(':focus'), box.checked]).to.eql([
      x(),
      true,
      true,
      true,
    ]);
    enter(field, 3);
    box.checked = false;
    fire(box, 'change');
    expect([x(), list()]).to.eql([3, []]);
  });

  it('checked binds the value of a group, whose children share its focus', () => {
    customElements.define(
      'plain-group',
      class extends HTMLElement {
        value = '';
      },
    );
    const [x, seen] = [observable(1), []];
    const focused = observable(false);
    focused.subscribe((value) => seen.push(value));
    const group = bind(
      '<plain-group data-bind="checked: x, hasFocus: focused"><input><input></plain-group>',
      { x, focused },
    );
    expect(group.value).to.equal(1);
    enter(group, 2);
    group.firstChild.focus();
    group.lastChild.focus();
    focused(false);
    expect([x(), seen, group.matches(':focus-within')]).to.eql([2, [true, false], false]);
  });

  it('value follows a Knockon element that fires no events', () => {
    customElements.define(
      'quiet-field',
      class extends KnockonElement {
        static properties = { value: { type: Number } };
      },
    );
    const x = observable(1);
    const field = bind('<quiet-field data-bind="value: x"></quiet-field>', { x });
    field.value++;
    expect(x()).to.equal(2);
    x(5);
    expect(field.value).to.equal(5);
  });

  it('value goes through selectExtensions, which plugins patch', () => {
    const x = observable('a');
    const field = bind('<input data-bind="value: x">', { x });
    const { readValue } = selectExtensions;
    selectExtensions.readValue = (element) => readValue(element).trim();
    try {
      enter(field, ' b ');
    } finally {
      selectExtensions.readValue = readValue;
    }
    expect(x()).to.equal('b');
  });
});
