import { expect, fixture, fixtureSync } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { applyBindings } from '../../../src/bindings/index.js';
import { observable, observableArray } from '../../../src/signals/index.js';
import { captureWarnings, loadKnockout } from '../../../test/support/element-kit.js';
import { click, recordEvents } from '../../../test/support/form-suite.js';
import { expectWarnings } from '../../../test/support/warnings.js';
import '../../combo-box/define.js';
import '../../radio-group/define.js';
import '../../select-input/define.js';

const TYPES = { 'select-input': 'select-one', 'combo-box': 'text', 'radio-group': 'radio' };

async function create(tag, attributes = '', content = '', properties = {}) {
  const form = fixtureSync(`<form><${tag} name="a" ${attributes}>${content}</${tag}></form>`);
  const el: any = Object.assign(form.firstElementChild!, properties);
  await el.updateComplete;
  return el;
}

const sent = (el) => new FormData(el.form).getAll('a');
const asChildren = (values) => values.map((value) => `<option value="${value}">Text</option>`).join('');
const part = (el, name) => el.shadowRoot.querySelector(`[part~=${name}]`);

/** Counts the reads of `value` on `<option>` elements while `act` runs. */
async function countOptionReads(act) {
  const original = Object.getOwnPropertyDescriptor(HTMLOptionElement.prototype, 'value')!;
  let reads = 0;
  function get(this: HTMLOptionElement) {
    reads++;
    return original.get!.call(this);
  }
  Object.defineProperty(HTMLOptionElement.prototype, 'value', { ...original, get });
  try {
    await act();
  } finally {
    Object.defineProperty(HTMLOptionElement.prototype, 'value', original);
  }
  return reads;
}

for (const [tag, type] of Object.entries(TYPES)) {
  describe(`the options of <${tag}>`, () => {
    const warnings = captureWarnings();
    const nothing = tag === 'radio-group' ? [] : [''];

    it('has the type of its twin, and is still bound by its value', async () => {
      const el = await create(tag, 'options="[1,2]" data-bind="value: answer"');
      applyBindings({ answer: observable(2) }, el.form);
      expect([el.type, sent(el)]).to.eql([type, ['2']]);
    });

    it('reads the values that templates print', async () => {
      const guid = '0a1b2c3d-0000-4000-8000-00000000abcd';
      for (const [text, options, value] of [
        ['True', [true, false], true],
        ['FALSE', [true, false], false],
        ['0', [true, false], false],
        ['True', [0, 1], 1],
        ['True', [1, 'true'], 'true'],
        ['True', [true, 'True'], 'True'],
        ['1.0', [1, 10], 1],
        ['10.00', ['1', '10'], '10'],
        ['9.50', [9.5], 9.5],
        ['1.0', [1, '1.0'], '1.0'],
        ['None', ['None', 'Some'], 'None'],
        [' 2 ', [1, 2], 2],
        [guid.toUpperCase(), [guid], guid],
      ] as const) {
        const el = await create(tag, `value="${text}" options='${JSON.stringify(options)}'`);
        expect([el.value, sent(el)], text).to.eql([value, [String(value)]]);
      }
      const el = await create(tag, 'value="None" required options="[1]"');
      expect([el.value, sent(el), el.validity.valueMissing]).to.eql([null, nothing, true]);
      expectWarnings(warnings, []);
    });

    it('finds a child for a typed value, and leaves the model alone', async () => {
      const value = observable(true);
      const el = await create(tag, '', asChildren(['False', 'True']), { value });
      expect([value(), sent(el)]).to.eql([true, ['True']]);
    });

    it('submits every digit of a long id', async () => {
      const options =
        '[{"value": 9007199254740992, "label": "Even"}, {"value": 9007199254740993, "label": "Odd"}]';
      const el = await create(tag, `value="9007199254740993" options='${options}'`);
      expect([sent(el), part(el, 'selected').textContent.trim()]).to.eql([['9007199254740993'], 'Odd']);
    });

    it('prefers an exact option that comes later', async () => {
      const options = observableArray<unknown>([1]);
      const el = await create(tag, 'value="1.0"', '', { options });
      options.push('1.0');
      expect([el.value, sent(el)]).to.eql(['1.0', ['1.0']]);
    });

    it('warns instead of guessing', async () => {
      const texts = ['1.10', '007', 'RED'];
      for (const text of texts) {
        const el = await create(tag, `value="${text}"`, asChildren(['1.1', '7', 'red']));
        expect(sent(el)).to.eql(tag === 'combo-box' ? [text] : nothing);
      }
      expectWarnings(warnings, texts);
    });

    it('does not submit a disabled option, as a native select does not', async () => {
      for (const content of [
        '<option selected disabled>x</option><option>y</option>',
        '<optgroup disabled><option selected>x</option></optgroup>',
        '<option selected hidden>x</option><option>y</option>',
        '<option value="" hidden selected disabled>Choose</option><option>y</option>',
        '<option value="" selected disabled>Choose</option><option>y</option>',
      ]) {
        const [ours, native] = [
          await create(tag, 'required', content),
          await create('select', 'required', content),
        ];
        expect([ours.value, sent(ours), ours.validity.valid], content).to.eql([
          native.value,
          sent(native),
          native.validity.valid,
        ]);
      }
    });

    it('follows the observables in an item at once, and after a move', async () => {
      const disabled = observable(false);
      const el = await create(tag, 'value="1"', '', { options: [{ value: 1, disabled }] });
      const { form } = el;
      disabled(true);
      expect(sent(el)).to.eql([]);
      el.remove();
      expect(disabled.getSubscriptionsCount()).to.equal(0);
      disabled(false);
      form.append(el);
      expect(sent(el)).to.eql(['1']);
    });

    it('keeps the type of its saved answer', async () => {
      const options = [2, false, new Date(0), { label: 'Object' }];
      for (const value of tag === 'combo-box' ? [2, false] : options) {
        const before = await create(tag, '', '', { options, value });
        const after = await create(tag, '', '', { options });
        after.restoreAnswer(JSON.parse(JSON.stringify(before.savedAnswer)));
        expect(after.value).to.equal(value);
      }
    });

    for (const library of ['ours', 'Knockout']) {
      it(`reads each item once, however it is added to an array of ${library}`, async () => {
        const options = (library === 'ours' ? { observableArray } : await loadKnockout()).observableArray([]);
        const el = await create(tag, 'required', '', { options, value: 30 });
        let reads = 0;
        for (let id = 0; id < 60; id++) {
          const item = {
            label: observable(`Item ${id}`),
            get value() {
              reads++;
              return id;
            },
          };
          options[id % 3 ? 'push' : 'unshift'](item);
          if (id >= 30) expect(sent(el)).to.eql(['30']);
          if (id % 2) await el.updateComplete;
        }
        expect(reads).to.equal(60);
        options.splice(0, 9);
        options.pop();
        const shown = [...el.list.all].map(({ origin }) => origin);
        expect([reads, shown, sent(el)]).to.eql([60, options(), ['30']]);
      });
    }

    it('reads plain fields again when it is told that they have changed', async () => {
      const options = [{ value: 1, label: 'Old' }];
      const el = await create(tag, '', '', { options, value: 1 });
      options[0].label = 'New';
      options.push({ value: 2, label: 'Other' });
      el.options = options;
      await el.updateComplete;
      expect(part(el, 'selected').textContent.trim()).to.equal('New');
    });

    it('submits a child that has only just been added', async () => {
      const el = await create(tag);
      el.form.insertAdjacentHTML('afterbegin', '<input name="a" value="first">');
      el.innerHTML = '<option selected>x</option>';
      expect(sent(el)).to.eql(['first', 'x']);
      el.form.insertAdjacentHTML('beforeend', '<input name="a" value="last">');
      el.append(new Option('y'));
      el.value = 'y';
      expect(sent(el)).to.eql(['first', 'y', 'last']);
      el.lastChild.disabled = true;
      expect(sent(el)).to.eql(['first', 'last']);
    });

    it('reads each appended child once', async () => {
      const el = await create(tag, '', '', { value: 5, options: ['last'] });
      const reads = await countOptionReads(async () => {
        for (let id = 0; id < 40; id++) {
          el.append(new Option(`Item ${id}`, `${id}`));
          await Promise.resolve();
          await el.updateComplete;
        }
      });
      expect([reads, sent(el)]).to.eql([40, ['5']]);
      el.children[1].before(new Option('Between'));
      await Promise.resolve();
      await el.updateComplete;
      const labels = [...el.shadowRoot.querySelectorAll('[part~=option]')].map((row) =>
        row.textContent.trim(),
      );
      expect([labels[1], labels.at(-1), labels.length]).to.eql(['Between', 'last', 42]);
    });
  });
}

describe('a placeholder option', () => {
  for (const hiding of ['hidden selected disabled', 'hidden selected', 'hidden', 'style="display: none"']) {
    it(`with ${hiding} shows, and is not offered`, async () => {
      const content = `<option value="" ${hiding}>Choose</option><option>y</option>`;
      const [native, select, combo, radios] = await Promise.all(
        ['select', ...Object.keys(TYPES)].map((tag) => create(tag, 'required', content)),
      );
      expect([part(select, 'value').textContent, part(combo, 'input').placeholder]).to.eql([
        'Choose',
        'Choose',
      ]);
      expect([sent(select), sent(combo), sent(radios)]).to.eql([sent(native), sent(native), []]);
      for (const el of [select, combo, radios]) {
        expect([el.shadowRoot.querySelectorAll('[part~=option]').length, el.validity.valid]).to.eql([
          1,
          false,
        ]);
      }
    });
  }

  it('gives way to an option with the same value, until a reset', async () => {
    const content = '<option value="" hidden selected disabled>Choose</option><option value="">None</option>';
    const el = await create('select-input', '', content);
    el.focus();
    await sendKeys({ press: 'n' });
    await sendKeys({ press: 'Enter' });
    expect([sent(el), el.selectedIndex]).to.eql([[''], 1]);
    el.form.reset();
    expect([sent(el), el.selectedIndex]).to.eql([[], 0]);
  });
});

describe('<select-input> beside <select>', () => {
  const NAMES = '<option>Ann</option><option>Pena</option><option>Peña</option><option>Bo</option>';

  it('keeps what a key has chosen at a click elsewhere', async () => {
    for (const [tag, key] of [
      ['select', 'End'],
      ['select-input', 'End'],
      ['select-input', 'b'],
    ]) {
      const el = await create(tag, '', NAMES);
      const elsewhere = await fixture('<p style="margin-top: 15em">Elsewhere</p>');
      const events = recordEvents(el);
      el.focus();
      await sendKeys({ press: key });
      await click(elsewhere);
      expect([el.value, el.selectedIndex, events.length], tag).to.eql(['Bo', 3, 2]);
      el.form.remove();
      elsewhere.remove();
    }
  });

  it('takes a typed letter back at Escape, and tells accents apart', async () => {
    const el = await create('select-input', '', NAMES);
    el.focus();
    await sendKeys({ press: 'b' });
    await sendKeys({ press: 'Escape' });
    el.blur();
    expect(el.value).to.equal(null);
    el.focus();
    for (const key of 'peñ') el.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key }));
    el.blur();
    expect(el.value).to.equal('Peña');
  });

  it('sets its value by selectedIndex', async () => {
    const el = await create('select-input', 'options="[1,2]"');
    el.selectedIndex = 1;
    expect(el.value).to.equal(2);
    el.selectedIndex = -1;
    expect([el.value, el.selectedIndex]).to.eql([null, -1]);
  });

  it('submits every digit of several long ids', async () => {
    const ids = ['9007199254740993', '9007199254740995'];
    expect(sent(await create('select-input', `multiple value="[${ids}]"`, asChildren(ids)))).to.eql(ids);
  });

  it('reads a printed list, and leaves its disabled options out', async () => {
    const options = ['a', true, { value: 2, disabled: true }];
    const el = await create('select-input', `multiple value="['a', True, 2]"`, '', { options });
    expect([el.type, el.value, sent(el)]).to.eql(['select-multiple', ['a', true, '2'], ['a', 'true']]);
    expect(el.value).to.equal(el.value);
  });

  for (const count of [3, 3000]) {
    it(`is as wide as the widest of ${count} options, whatever its value`, async () => {
      const widest = 'WWWWWWWWWWWW';
      const options = Array.from({ length: count }, (_, index) => `illi illi illi ${index}`).with(2, widest);
      const el = await create('select-input', 'clearable', '', { options });
      el.form.style.display = 'flex';
      const widths = new Set();
      for (const value of [null, options[0], widest]) {
        el.value = value;
        await el.updateComplete;
        widths.add(el.offsetWidth);
      }
      const text = part(el, 'value');
      expect([widths.size, text.scrollWidth > text.clientWidth]).to.eql([1, false]);
      expect(el.offsetWidth).to.be.below(300);
      el.form.style.width = '120px';
      expect([el.offsetWidth, el.scrollWidth]).to.eql([120, 120]);
      el.style.cssText = 'flex: none; width: 400px';
      expect(part(el, 'box').offsetWidth).to.equal(400);
    });
  }
});
