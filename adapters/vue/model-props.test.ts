import { compile, mount } from '../../test/support/vue.js';
import { expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../elements/define.js';
import { clickOn } from '../../test/support/pointer.js';

/** Runs `scenario` on the native field and on ours. Both have to give what is `expected`. */
function twins(title, templates, data, scenario, expected) {
  for (const [kind, template] of Object.entries(templates)) {
    it(`${title}: ${kind}`, async () => {
      const app = await mount(`${template}<button>{{ tick }}</button>`, { tick: 0, ...data() });
      expect(await scenario({ ...app, field: app.root.firstElementChild })).to.eql(expected);
    });
  }
}

async function press(field, ...keys) {
  field?.focus();
  for (const key of keys) {
    await sendKeys({ press: key });
    await nextFrame();
  }
}

describe('v-model on a toggle', () => {
  const toggles = (attributes) => ({
    native: `<input type="checkbox" v-model="model" ${attributes}>`,
    checkbox: `<checkbox-input v-model="model" ${attributes} />`,
    switch: `<switch-input v-model="model" ${attributes} />`,
    // It has no value of its own to put in an array.
    ...(!/(^|:)value=/.test(attributes) && {
      like: `<like-widget mode="toggle" v-model="model" ${attributes} />`,
    }),
  });

  /** Whether it starts checked, and the model after each of two toggles. */
  async function toggleTwice({ field, state }) {
    const seen = [field.checked];
    for (const key of ['Space', 'Space']) {
      await press(field, key);
      seen.push(state.model);
    }
    return seen;
  }

  const YES_NO = 'true-value="yes" false-value="no"';
  for (const [attributes, model, expected] of [
    [YES_NO, 'no', [false, 'yes', 'no']],
    [YES_NO, 'yes', [true, 'no', 'yes']],
    [YES_NO, true, [false, 'yes', 'no']],
    ['true-value="yes"', 'yes', [true, false, 'yes']],
    [':true-value="1" :false-value="0"', '1', [true, 0, 1]],
    [':true-value="false" :false-value="true"', false, [true, true, false]],
    [':true-value="{ id: 1 }" :false-value="null"', { id: 1 }, [true, null, { id: 1 }]],
    [`v-bind="{ 'true-value': 'on', 'false-value': 'off' }"`, 'on', [true, 'off', 'on']],
    ['', 'true', [true, false, true]],
    ['', 'anything', [false, true, false]],
    ['', null, [false, true, false]],
    ['value="2"', [1, 2], [true, [1], [1, '2']]],
    [':value="2"', ['2'], [true, [], [2]]],
    [':value="{ id: 2 }"', [{ id: 2 }], [true, [], [{ id: 2 }]]],
    [':value="new Date(5)"', [new Date(5), new Date(6)], [true, [new Date(6)], [new Date(6), new Date(5)]]],
    [`value="a" ${YES_NO}`, [], [false, ['a'], []]],
    [':value="2"', new Set([2]), [true, new Set(), new Set([2])]],
    [':value="2"', new Set(['2']), [false, new Set(['2', 2]), new Set(['2'])]],
  ]) {
    const shown = model instanceof Set ? `a set of ${JSON.stringify([...model])}` : JSON.stringify(model);
    twins(`${shown} with [${attributes}]`, toggles(attributes), () => ({ model }), toggleTwice, expected);
  }

  twins(
    'writes a true-value that has changed',
    toggles(':true-value="on"'),
    () => ({ model: false, on: 'a' }),
    async ({ field, state }) => {
      state.on = 'b';
      await nextFrame();
      await press(field, 'Space');
      return [state.model, field.checked];
    },
    ['b', true],
  );

  twins(
    'follows a member that changes in place',
    toggles(':value="{ id: 2 }"'),
    () => ({ model: [{ id: 1 }] }),
    async ({ field, state }) => {
      state.model[0].id = 2;
      await nextFrame();
      return field.checked;
    },
    true,
  );
});

describe('v-model on a choice', () => {
  const CHILDREN = '<option v-for="each in options" :value="each.value">{{ each.label }}</option>';
  const choices = {
    'native select': `<select v-model="model">${CHILDREN}</select>`,
    'native radios': `<div><input v-for="each in options" type="radio" name="choice" v-model="model" :value="each.value" :title="each.label"></div>`,
    'select with children': `<select-input v-model="model">${CHILDREN}</select-input>`,
    'radios with children': `<radio-group v-model="model">${CHILDREN}</radio-group>`,
    select: `<select-input v-model="model" :options="options" />`,
    radios: `<radio-group v-model="model" :options="options" />`,
    'combo box': `<combo-box v-model="model" :options="options" />`,
  };
  const optionsOf = (...values) => values.map((value, index) => ({ value, label: 'ABC'[index] }));

  function shownIn(field) {
    const inside = (selector) => field.shadowRoot.querySelector(selector);
    return {
      select: () => field.selectedOptions[0]?.text,
      div: () => field.querySelector(':checked')?.title,
      'select-input': () => inside('[part=value]').textContent.trim(),
      'radio-group': () => inside('[part~=selected]')?.textContent.trim(),
      'combo-box': () => inside('input').value,
    }[field.localName]();
  }

  async function pickNext(field) {
    if (field.localName === 'div') await press(field.querySelector(':checked'), 'ArrowDown');
    else if (field.localName === 'radio-group') await press(field, 'ArrowDown');
    else if (field.localName !== 'select') await press(field, 'ArrowDown', 'ArrowDown', 'Enter');
    else {
      // The keys of a native select differ from engine to engine.
      field.selectedIndex++;
      field.dispatchEvent(new Event('change'));
    }
  }

  for (const [kind, model, values] of [
    ['text for a number', '2', [1, 2, 3]],
    ['a number for text', 2, ['1', '2', '3']],
    ['text for a boolean', 'false', ['maybe', false, true]],
    ['a copy of an object', { id: 2, tags: ['x'] }, [{ id: 1 }, { id: 2, tags: ['x'] }, { id: 3 }]],
    ['a copy of an array', [2], [[1], [2], [3]]],
    ['a copy of a date', new Date(2), [new Date(1), new Date(2), new Date(3)]],
  ]) {
    twins(
      `takes ${kind}, and writes the option's own value`,
      choices,
      () => ({ model, options: optionsOf(...values) }),
      async ({ field, state }) => {
        const before = [shownIn(field), state.model];
        await pickNext(field);
        return [...before, state.model];
      },
      ['B', model, values[2]],
    );
  }

  twins(
    'finds a copy among options that are pushed later',
    choices,
    () => ({ model: { id: 2 }, options: [] }),
    async ({ field, state }) => {
      state.options.push(...optionsOf({ id: 1 }, { id: 2 }));
      await nextFrame();
      return shownIn(field);
    },
    'B',
  );

  const multiples = (model) => ({
    native: `<select multiple ${model}>${CHILDREN}</select>`,
    children: `<select-input multiple ${model}>${CHILDREN}</select-input>`,
    options: `<select-input multiple ${model} :options="options" />`,
  });

  async function addLast({ field, state }) {
    if (field.localName === 'select') {
      field.options[2].selected = true;
      field.dispatchEvent(new Event('change'));
    } else await press(field, 'End', 'Enter');
    return state.model;
  }

  for (const [kind, directive, model, values, expected] of [
    ['copies', 'v-model', [{ id: 1 }], [{ id: 1 }, { id: 2 }, { id: 3 }], [{ id: 1 }, { id: 3 }]],
    ['text for numbers', 'v-model', ['1'], [1, 2, 3], [1, 3]],
    ['a set', 'v-model', new Set([1]), [1, 2, 3], new Set([1, 3])],
    ['.number', 'v-model.number', [1], ['1', '2', '3'], [1, 3]],
  ]) {
    const data = () => ({ model, options: optionsOf(...values) });
    twins(`chooses several, with ${kind}`, multiples(`${directive}="model"`), data, addLast, expected);
  }

  it("selects a list's item and a table's rows by their copies", async () => {
    const { $, state } = await mount(
      `<list-group v-model="one" selection="single" label-field="id" :items="rows" />
      <data-table v-model="some" selection="multiple" :rows="rows" />`,
      { rows: [{ id: 1 }, { id: 2 }], one: { id: 2 }, some: new Set([{ id: '1' }]) },
    );
    const selected = (tag) => $(tag).shadowRoot.querySelector('[part~=selected]').textContent.trim();
    expect([selected('list-group'), selected('data-table')]).to.eql(['2', '1']);
    await clickOn($('data-table').shadowRoot.querySelector('tbody tr:last-of-type td:last-of-type'));
    expect(state.some).to.eql(new Set(state.rows));
  });
});

describe('v-model on text', () => {
  const texts = (modifiers) => ({
    native: `<input v-model${modifiers}="model">`,
    ours: `<text-input v-model${modifiers}="model" />`,
  });

  /** The model and the text after typing and a render, and again after leaving the field. */
  const typing =
    (text) =>
    async ({ field, state }) => {
      await press(field, ...[...text].map((key) => (key === ' ' ? 'Space' : key)));
      state.tick++;
      await nextFrame();
      const typed = [state.model, field.value];
      await press(null, 'Tab');
      return [...typed, state.model, field.value];
    };

  for (const [modifiers, text, expected] of [
    ['', ' a ', [' a ', ' a ', ' a ', ' a ']],
    ['.trim', ' a ', ['a', ' a ', 'a', 'a']],
    ['.lazy', 'ab', ['', 'ab', 'ab', 'ab']],
    ['.lazy.trim', ' a ', ['', ' a ', 'a', 'a']],
    ['.number', '1.50', [1.5, '1.50', 1.5, '1.5']],
    ['.number', '2kg', [2, '2kg', 2, '2']],
    ['.number', 'kg', ['kg', 'kg', 'kg', 'kg']],
    ['.number', '07', [7, '7', 7, '7']],
    ['.lazy.number', '3.0', ['', '3.0', 3, '3']],
  ]) {
    twins(
      `types "${text}" with v-model${modifiers}`,
      texts(modifiers),
      () => ({ model: '' }),
      typing(text),
      expected,
    );
  }

  twins(
    'shows a lazy model again when it has refused an edit',
    texts('.lazy'),
    () => ({ model: 'a' }),
    async ({ field, state, $ }) => {
      $('button').addEventListener('focus', () => Object.assign(state, { model: 'a', tick: 1 }));
      await press(field, 'End', 'b', 'Tab');
      return field.value;
    },
    'a',
  );

  twins(
    'waits for an input method, and leaves its text alone',
    texts(''),
    () => ({ model: '' }),
    async ({ field, state }) => {
      const input = field.shadowRoot?.querySelector('input') ?? field;
      const init = { bubbles: true, composed: true, isComposing: true };
      input.dispatchEvent(new CompositionEvent('compositionstart', init));
      input.value = 'に';
      input.dispatchEvent(new InputEvent('input', init));
      state.tick++;
      await nextFrame();
      const during = [state.model, input.value];
      input.dispatchEvent(new CompositionEvent('compositionend', init));
      return [...during, state.model];
    },
    ['', 'に', 'に'],
  );

  it('leaves a static value alone when there is no model', async () => {
    const { $, state } = await mount('<text-input value="a" :label="label" />', { label: 'One' });
    await press($('text-input'), 'End', 'b');
    state.label = 'Two';
    await nextFrame();
    expect($('text-input')).to.include({ value: 'ab', label: 'Two' });
  });

  it('refuses to compile what it cannot bind', () => {
    expect(() => compile('<text-input v-model:colour="x" />')).to.throw('v-model must name one of');
    expect(() => compile('<text-input v-model.upper="x" />')).to.throw('has no modifier .upper');
  });
});
