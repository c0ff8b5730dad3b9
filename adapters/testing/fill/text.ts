import { formatForEditing } from '../../../elements/number-input/format.js';
import type { NumberInput } from '../../../elements/number-input/number-input.js';
import { nearestLang } from '../../../src/element/localize/nearest-lang.js';
import { resolveLocale } from '../../../src/model/locale.js';
import { isDate } from '../../../src/signals/is-date.js';
import { toIsoDate } from '../../../elements/date-input/iso-date.js';
import { fireChange, fireInput, pressKey, pressPointer, setValue, typeOver } from '../gestures.js';
import { settled } from '../settled.js';
import { expected, listOf, Refusal } from './refusal.js';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** The types of field that hold text of one form or nothing, each with that form. */
const FORMS: Partial<Record<string, string>> = {
  color: 'a colour such as "#00ff00"',
  date: 'a Date, or a day that exists written as YYYY-MM-DD',
  'datetime-local': 'a time written as YYYY-MM-DDTHH:MM',
  month: 'a month written as YYYY-MM',
  number: 'a number',
  time: 'a time written as HH:MM',
  week: 'a week written as YYYY-Www',
};

function textFor(control: HTMLElement, field: TextField, value: unknown): string {
  if (value === null) return '';
  if (typeof value === 'string') return value;
  if (isDate(value) && field.type === 'date') return toIsoDate(value) || expected('a valid Date');
  if (typeof value !== 'number' || !Number.isFinite(value))
    return expected(FORMS[field.type] ?? 'text or a number');
  if (control === field || field.role !== 'spinbutton') return String(value);
  const { format, locale } = control as NumberInput;
  return formatForEditing(value, { format, locale: resolveLocale(locale, nearestLang(control)) });
}

function checkTypable(field: TextField, text: string): void {
  const limit = Number(field.getAttribute('maxlength') ?? Infinity);
  if (text.length > limit) expected(`at most ${limit} characters`);
  if (field.localName === 'input' && /[\r\n]/.test(text)) expected('one line');
  const form = FORMS[field.type];
  if (!form || !text) return;
  const probe = Object.assign(document.createElement('input'), { type: field.type, value: text });
  if (probe.value !== text.toLowerCase() && probe.value !== text) expected(form);
}

export function fillText(control: HTMLElement, field: TextField, value: unknown): void {
  const text = textFor(control, field, value);
  checkTypable(field, text);
  field.focus();
  if (field.value !== text) {
    typeOver(field, text);
    fireChange(field);
  }
  field.blur();
}

export function fillRange(slider: HTMLInputElement, value: unknown): void {
  const number = typeof value === 'string' && value.trim() ? Number(value) : value;
  const [min, max] = [Number(slider.min || 0), Number(slider.max || 100)];
  const step = slider.step === 'any' ? undefined : Number(slider.step || 1);
  const wanted = `a number from ${min} to ${max}${step ? `, in steps of ${step}` : ''}`;
  if (typeof number !== 'number' || !(number >= min && number <= max)) return expected(wanted);
  const steps = step ? (number - min) / step : 0;
  if (Math.abs(steps - Math.round(steps)) > 1e-9) expected(wanted);
  slider.focus();
  setValue(slider, String(number));
  fireInput(slider);
  fireChange(slider);
  slider.blur();
}

/** Presses the control's buttons for removing an item, one after another. */
export async function removeItems(control: HTMLElement): Promise<void> {
  const buttons = (): Element[] => [...(control.shadowRoot?.querySelectorAll('[part~=remove]') ?? [])];
  for (let count = buttons().length; count > 0 && buttons().length; count--) {
    pressPointer(buttons()[0]);
    await settled();
  }
}

export async function fillTags(control: HTMLElement, field: TextField, value: unknown): Promise<void> {
  const names = listOf(value);
  if (!names.every((name) => typeof name === 'string')) return expected('an array of names');
  if (names.some((name) => !name.trim())) throw new Refusal('a name cannot be blank');
  await removeItems(control);
  for (const name of names) {
    // Without quotes, a comma would end the name.
    typeOver(field, /[,;"]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);
    pressKey(field, 'Enter');
    await settled();
  }
  field.blur();
}
