// The controls take their validity from the native fields inside them, for which the simulators have no messages.
import { define, wrapGetter } from '../patch.js';
import { VALIDITY_FLAGS } from './control-state.js';

function messageFor(field: HTMLInputElement): string {
  const { validity, type } = field;
  if (validity.valueMissing) return 'Please fill out this field.';
  if (validity.typeMismatch) return type === 'email' ? 'Please enter an email address.' : 'Please enter a URL.';
  if (validity.patternMismatch) return 'Please match the requested format.';
  if (validity.tooLong) return `Please shorten this text to ${field.maxLength} characters or less.`;
  if (validity.tooShort) return `Please lengthen this text to ${field.minLength} characters or more.`;
  if (validity.rangeUnderflow) return `Value must be ${field.min} or ${type === 'date' ? 'later' : 'more'}.`;
  if (validity.rangeOverflow) return `Value must be ${field.max} or ${type === 'date' ? 'earlier' : 'less'}.`;
  return validity.valid ? '' : 'Please enter a valid value.';
}

export function installNativeFields(): void {
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement, HTMLSelectElement]) {
    wrapGetter(
      prototype as HTMLInputElement,
      'validationMessage',
      (field, original) => original() || (field.willValidate ? messageFor(field) : ''),
    );
  }
  // Code copies the flags with `for…in`, which does not find happy-dom's.
  for (const flag of VALIDITY_FLAGS) {
    const descriptor = Object.getOwnPropertyDescriptor(ValidityState.prototype, flag);
    if (descriptor?.enumerable === false)
      define(ValidityState.prototype, flag, { ...descriptor, enumerable: true });
  }
}
