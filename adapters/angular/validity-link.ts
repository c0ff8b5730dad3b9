import type { ValidationErrors } from '@angular/forms';
import type { FormControl } from '../../src/element/index.js';
import { messageFor, type ErrorMessages } from './error-messages.js';

/** An element that has a validity. Only one of Knockon's controls can be given a message to show. */
export type Validated = Pick<FormControl, 'validity' | 'validationMessage'> &
  Partial<Pick<FormControl, 'willValidate' | 'setModelError'>>;

/**
 * Carries validity between an element and an Angular control. It keeps the element's own problems apart from the
 * message that it was given, which would otherwise come back as an error and never let the control turn valid.
 */
export class ValidityLink {
  readonly #element: Validated;
  /** The element's own problem, as Angular last heard of it. */
  #reported = { flags: '', message: '' };
  #givenMessage = '';
  #touched = false;

  constructor(element: Validated) {
    this.#element = element;
  }

  /** Whether the element's own problem has changed since the last `read()`. */
  get changed(): boolean {
    const { validationMessage } = this.#element;
    const { flags, message } = this.#reported;
    return this.#flags.join() !== flags || ![message, this.#givenMessage].includes(validationMessage);
  }

  /** The element's own problem: each broken constraint, with the message. */
  read(): ValidationErrors | null {
    const element = this.#element;
    const flags = this.#flags;
    // The message from Angular hides the element's own, so it is taken away while that one is read.
    const hidden = flags.length > 0 && !!this.#givenMessage;
    if (hidden) element.setModelError?.('');
    const message = flags.length ? element.validationMessage : '';
    if (hidden) element.setModelError?.(this.#givenMessage);

    this.#reported = { flags: flags.join(), message };
    if (!flags.length) return null;
    const errors: ValidationErrors = Object.fromEntries(flags.map((flag) => [flag, message]));
    // Angular's own `required` takes `false` for a value, and so passes a checkbox that is off.
    return flags.includes('valueMissing') ? { required: true, ...errors } : errors;
  }

  /** Gives the element the control's errors. Their message shows from when the control is touched. */
  write(errors: ValidationErrors | null, touched: boolean, messages: ErrorMessages): void {
    if (!this.#element.setModelError) return;
    const { flags } = this.#reported;
    const message = errors ? messageFor(errors, messages, !!flags) : '';
    // Between changes of `touched`, the element's own rules say when a message shows.
    const shown = touched === this.#touched ? undefined : touched;
    if (message === this.#givenMessage && shown === undefined) return;
    this.#givenMessage = message;
    this.#touched = touched;
    this.#element.setModelError(message, shown);
  }

  /** Shows the message, whether or not the control has been touched. */
  reveal(): void {
    this.#element.setModelError?.(this.#givenMessage, true);
  }

  get #flags(): string[] {
    const { validity, validationMessage, willValidate = true } = this.#element;
    if (!willValidate) return [];
    const flags: string[] = [];
    for (const flag in validity) {
      const given = flag === 'customError' && validationMessage === this.#givenMessage;
      if (flag !== 'valid' && !given && validity[flag as keyof ValidityState]) flags.push(flag);
    }
    return flags;
  }
}
