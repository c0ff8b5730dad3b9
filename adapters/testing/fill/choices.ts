import type { ComboBox } from '../../../elements/combo-box/combo-box.js';
import type { SelectInput } from '../../../elements/select-input/select-input.js';
import type { ChoiceField } from '../../../elements/shared/options/choice-field.js';
import { isPlaceholder, keyOf, type Option } from '../../../elements/shared/options/option-model.js';
import { describe } from '../../../src/signals/describe.js';
import { nameOf } from '../accessibility.js';
import { isFaked, nextTask } from '../clock.js';
import { fireChange, fireInput, pressKey, pressPointer, typeOver } from '../gestures.js';
import { settled } from '../settled.js';
import { expected, listOf, Refusal } from './refusal.js';

type Choice = Pick<Option, 'label' | 'value' | 'disabled'>;

const MOST_LISTED = 20;

function find<Kind extends Choice>(choices: readonly Kind[], wanted: unknown): Kind | undefined {
  return (
    choices.find(({ label }) => label === wanted) ??
    choices.find(({ value }) => keyOf(value) === keyOf(wanted))
  );
}

/** The choice with this label, or else this value. */
function choose<Kind extends Choice>(choices: readonly Kind[], wanted: unknown): Kind {
  const choice = find(choices, wanted);
  if (choice?.disabled) throw new Refusal(`the option "${choice.label}" is disabled`);
  if (choice) return choice;
  const labels = choices.slice(0, MOST_LISTED).map(({ label }) => `"${label}"`);
  if (choices.length > MOST_LISTED) labels.push(`and ${choices.length - MOST_LISTED} more`);
  const offer = labels.length ? `its options are ${labels.join(', ')}` : 'it has none';
  throw new Refusal(`no option has the label or value ${describe(wanted)}; ${offer}`);
}

/** A long list draws only the rows in view, so the options are read from the control and not from the page. */
const optionsOf = (control: ChoiceField): readonly Option[] => control['list'].all;

export function fillRadios(radios: HTMLInputElement[], value: unknown, group?: ChoiceField): void {
  const choices = radios.map((radio, index) => ({
    radio,
    label: nameOf(radio),
    value: group ? optionsOf(group)[index].value : radio.value,
    disabled: radio.matches(':disabled'),
  }));
  const { radio } = choose(choices, value);
  pressPointer(radio);
  radio.blur();
}

export function fillCheckbox(box: HTMLInputElement, value: unknown): void {
  if (typeof value !== 'boolean') expected('true or false');
  if (box.checked === value) return;
  if (box.type === 'radio' && !value)
    throw new Refusal('a radio button is unchecked only by checking another');
  pressPointer(box);
  box.blur();
}

export function fillNativeSelect(select: HTMLSelectElement, value: unknown): void {
  if (!select.multiple && Array.isArray(value)) expected('one option');
  const choices = [...select.options].map((option) => ({
    option,
    label: option.label || option.text.trim(),
    value: option.value,
    disabled: !!option.closest('option[disabled], optgroup[disabled]'),
  }));
  const wanted = (select.multiple ? listOf(value) : [value]).map((each) => choose(choices, each).option);
  select.focus();
  if (select.multiple) for (const { option } of choices) option.selected = wanted.includes(option);
  else wanted[0].selected = true;
  fireInput(select);
  fireChange(select);
  select.blur();
}

async function pick(select: SelectInput | ComboBox, option: Option): Promise<void> {
  const root = select.shadowRoot as ShadowRoot;
  if (!select.open) pressPointer(root.querySelector('[role=combobox]') as Element);
  await settled();
  // This stands for scrolling to the row.
  (select as SelectInput)['listbox'].moveTo((select as SelectInput)['listed'].indexOf(option));
  await settled();
  pressPointer(root.querySelector('[role=option][part~=active]') as Element);
  await settled();
}

export async function fillSelect(select: SelectInput, box: HTMLElement, value: unknown): Promise<void> {
  const options = optionsOf(select);
  const chosen = select['chosen'].filter((option) => !isPlaceholder(option));
  if (select.multiple) {
    const wanted = listOf(value).map((each) => choose(options, each));
    const unwanted = chosen.filter((option) => !wanted.includes(option));
    const stuck = unwanted.find(({ disabled }) => disabled);
    if (stuck) throw new Refusal(`the option "${stuck.label}" is disabled, and stays chosen`);
    for (const option of new Set([...unwanted, ...wanted.filter((each) => !chosen.includes(each))]))
      await pick(select, option);
  } else if (Array.isArray(value) && !find(options, value)) {
    expected('one option');
  } else if (keyOf(value) !== '' || find(options, value)?.disabled === false) {
    await pick(select, choose(options, value));
  } else if (chosen.length) {
    if (!select.clearable) throw new Refusal('it is not clearable, and has no blank option');
    box.focus();
    pressKey(box, 'Delete');
  }
  box.blur();
}

export async function fillComboBox(combo: ComboBox, field: HTMLInputElement, value: unknown): Promise<void> {
  const options = optionsOf(combo);
  const isBlank = keyOf(value) === '';
  const isListed = !isBlank && !combo.source && (!combo.allowCustom || !!find(options, value));
  const option = isListed ? choose(options, value) : undefined;
  if (!option && !isBlank && typeof value !== 'string') expected('the text to type');
  typeOver(field, option?.label ?? (isBlank ? '' : (value as string)));
  await settled();
  if (option) await pick(combo, option);
  // Leaving the field asks a source at once, and takes the option whose label is the text.
  field.blur();
  await settled();
  while (combo.isConnected && combo.matches(':state(loading)') && !isFaked(setTimeout)) await nextTask();
}

/** For `<like-widget>`, whose buttons each stand for a value. */
export function fillVote(widget: HTMLElement & { modelProperty: string }, value: unknown): void {
  const isToggle = widget.modelProperty === 'checked';
  if (isToggle && typeof value !== 'boolean') expected('true or false');
  if (!isToggle && value !== 'like' && value !== 'dislike' && value !== null)
    expected('"like", "dislike" or null');
  if (Reflect.get(widget, widget.modelProperty) === value) return;
  const part = isToggle ? 'like' : ((value as string | null) ?? 'pressed');
  const button = widget.shadowRoot?.querySelector(`button[part~=${part}]`) as HTMLElement;
  pressPointer(button);
  button.blur();
}
