// The controls take their validity from the native fields inside them. The simulators have no messages for those, and
// leave some constraints unchecked.
import { shadowHost } from '../../../../src/element/shadow-host.js';
import { wrapGetter, wrapMethod } from '../patch.js';
import { VALIDITY_FLAGS } from './control-state.js';

/** The text that the user last left in each field. Only such text can be too short. */
const typed = new WeakMap<EventTarget, string>();

/** The fields of the page itself keep the simulator's rules, which a project's other tests may count on. */
function isInnerField(field: Element): boolean {
  return !field.parentNode || !!shadowHost(field.getRootNode());
}

function missesPattern({ pattern, value }: HTMLInputElement): boolean {
  try {
    return !new RegExp(`^(?:${pattern})$`, 'v').test(value);
  } catch {
    // A browser ignores a pattern that it cannot compile.
    return false;
  }
}

function corrections(field: HTMLInputElement): ValidityStateFlags {
  const { type, value, min, max, minLength } = field;
  if (!value) return {};
  const compare = (limit: string): number => Date.parse(value) - Date.parse(limit);
  return {
    tooShort: typed.get(field) === value && value.length < minLength,
    tooLong: false,
    ...(field.pattern && !field.multiple && { patternMismatch: missesPattern(field) }),
    ...(type === 'date' && { rangeUnderflow: compare(min) < 0, rangeOverflow: compare(max) > 0 }),
  };
}

function validityOf(field: HTMLInputElement, original: ValidityState): ValidityState {
  const flags = Object.fromEntries(VALIDITY_FLAGS.map((flag) => [flag, original[flag]]));
  Object.assign(flags, corrections(field));
  return { ...flags, valid: !Object.values(flags).includes(true) } as ValidityState;
}

function messageFor(field: HTMLInputElement): string {
  const { validity, type } = field;
  if (validity.valueMissing) return 'Please fill out this field.';
  if (validity.typeMismatch)
    return type === 'email' ? 'Please enter an email address.' : 'Please enter a URL.';
  if (validity.patternMismatch) return 'Please match the requested format.';
  if (validity.tooLong) return `Please shorten this text to ${field.maxLength} characters or less.`;
  if (validity.tooShort) return `Please lengthen this text to ${field.minLength} characters or more.`;
  if (validity.rangeUnderflow) return `Value must be ${field.min} or ${type === 'date' ? 'later' : 'more'}.`;
  if (validity.rangeOverflow) return `Value must be ${field.max} or ${type === 'date' ? 'earlier' : 'less'}.`;
  return validity.valid ? '' : 'Please enter a valid value.';
}

/** A slider rests on the nearest step that is in its range. */
function onStep({ min, max, step }: HTMLInputElement, value: string): string {
  const [start, end, size] = [Number(min || 0), Number(max || 100), Number(step) || 1];
  // happy-dom's has no value until it is given one.
  const wanted = value ? Number(value) : (start + end) / 2;
  if (step === 'any') return String(wanted);
  const tidy = (number: number): number => Number(number.toPrecision(15));
  const steps = Math.min(Math.round(tidy((wanted - start) / size)), Math.floor(tidy((end - start) / size)));
  return String(tidy(start + Math.max(steps, 0) * size));
}

function onInput(event: Event): void {
  const [field] = event.composedPath();
  typed.set(field, (field as HTMLInputElement).value);
}

/** jsdom's `input` event of a checkbox or a radio button is not composed, so this passes it on from the host. */
function passOnInput(event: Event): void {
  if (event.composed || !event.isTrusted) return;
  const { host } = event.currentTarget as ShadowRoot;
  host.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

export function installNativeFields(): void {
  for (const kind of [HTMLInputElement, HTMLTextAreaElement, HTMLSelectElement]) {
    const prototype = kind.prototype as HTMLInputElement;
    wrapGetter(prototype, 'validity', (field, original) =>
      isInnerField(field) ? validityOf(field, original()) : original(),
    );
    wrapGetter(
      prototype,
      'validationMessage',
      (field, original) => original() || (field.willValidate ? messageFor(field) : ''),
    );
  }
  const isSlider = (field: HTMLInputElement): boolean => field.type === 'range' && isInnerField(field);
  wrapGetter(HTMLInputElement.prototype, 'value', (field, original) =>
    isSlider(field) ? onStep(field, original()) : original(),
  );
  wrapGetter(HTMLInputElement.prototype, 'valueAsNumber', (field, original) =>
    isSlider(field) ? Number(field.value) : original(),
  );
  wrapMethod(Element.prototype, 'attachShadow', (_host, attach, init) => {
    const root = attach(init);
    root.addEventListener('input', onInput, true);
    root.addEventListener('input', passOnInput);
    return root;
  });
}
