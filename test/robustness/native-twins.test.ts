import { nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../elements/define.js';
import { click } from '../support/form-suite.js';
import { forEnter, twinSuite } from '../support/twin-suite.js';

const OPTIONS = '<option>a</option><option>b</option>';

const element =
  (tag: string, own: string, value: string, content = '') =>
  (attributes: string, filled = false) =>
    `<${tag} ${own} ${attributes} ${filled ? value : ''}>${tag === 'input' ? '' : `${content}</${tag}>`}`;

const typing =
  (text: string, ...keys: string[]) =>
  async (control) => {
    // WebKit takes no keys in a date field that has yet to be laid out.
    await nextFrame();
    control.focus();
    if (text) await sendKeys({ type: text });
    for (const press of keys) await sendKeys({ press });
  };

const part = (name: string) => (control) => click(control.shadowRoot.querySelector(`[part~=${name}]`));

const input = (own: string, value: string, fill) => ({ markup: element('input', own, value), fill });

const checkbox = input('type="checkbox"', 'checked', click);
const text = input('', 'value="a"', typing('a'));

twinSuite({
  title: '<text-input>',
  ours: { markup: element('text-input', '', 'value="a"'), fill: typing('a') },
  native: text,
});

twinSuite({
  title: '<text-input type="email">',
  ours: { markup: element('text-input', 'type="email"', 'value=" a@b.c "'), fill: typing(' a@b.c ') },
  native: input('type="email"', 'value=" a@b.c "', typing(' a@b.c ')),
});

twinSuite({
  title: '<text-input multiline>',
  ours: { markup: element('text-input', 'multiline', 'value="a"'), fill: typing('a') },
  native: {
    markup: (attributes, filled) => `<textarea ${attributes}>${filled ? 'a' : ''}</textarea>`,
    fill: typing('a'),
  },
  differs: { 'has the native type': 'type is the kind of text' },
});

twinSuite({
  title: '<number-input>',
  ours: { markup: element('number-input', '', 'value="7"'), fill: typing('7') },
  native: input('type="number"', 'value="7"', typing('7')),
});

twinSuite({
  title: '<masked-input>',
  ours: { markup: element('masked-input', 'mask="99"', 'value="42"'), fill: typing('42') },
  native: input('', 'value="42"', typing('42')),
});

twinSuite({
  title: '<date-input>',
  standIns: { ...forEnter(text), 'counts for Enter in another field': text },
  ours: { markup: element('date-input', '', 'value="2027-05-05"'), fill: typing('05/05/2027') },
  native: input('type="date"', 'value="2027-05-05"', typing('05/05/2027')),
});

twinSuite({
  title: '<range-input>',
  standIns: forEnter(text),
  ours: { markup: element('range-input', '', 'value="100"'), fill: typing('', 'End') },
  native: input('type="range"', 'value="100"', typing('', 'End')),
  differs: { 'is invalid while required and empty': 'a slider can be required' },
});

twinSuite({
  title: '<tag-input>',
  ours: { markup: element('tag-input', '', 'value="a"'), fill: typing('a') },
  native: text,
});

twinSuite({
  title: '<combo-box>',
  ours: { markup: element('combo-box', '', 'value="a"', OPTIONS), fill: typing('a') },
  native: text,
});

twinSuite({
  title: '<select-input>',
  standIns: forEnter(text),
  ours: { markup: element('select-input', '', 'value="a"', OPTIONS), fill: typing('a') },
  native: {
    markup: (attributes, filled) =>
      `<select ${attributes}><option value=""></option><option ${filled ? 'selected' : ''}>a</option></select>`,
    fill: typing('a'),
  },
});

twinSuite({
  title: '<radio-group>',
  standIns: forEnter(text),
  ours: { markup: element('radio-group', '', 'value="a"', OPTIONS), fill: typing('', 'Space') },
  native: input('type="radio" value="a"', 'checked', typing('', 'Space')),
});

for (const tag of ['checkbox-input', 'switch-input']) {
  twinSuite({
    title: `<${tag}>`,
    ours: { markup: element(tag, '', 'checked'), fill: part('input') },
    native: checkbox,
    standIns: forEnter(text),
  });
}

twinSuite({
  title: '<like-widget mode="toggle">',
  ours: { markup: element('like-widget', 'mode="toggle"', 'checked'), fill: part('like') },
  native: input('type="checkbox" value="like"', 'checked', click),
  standIns: forEnter(input('type="button"', '', click)),
});
