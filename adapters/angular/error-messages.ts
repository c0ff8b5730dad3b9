import { inject, InjectionToken, type Provider } from '@angular/core';
import type { ValidationErrors } from '@angular/forms';

/** Maps the key of a validation error to its text, or to a function from the error's details to its text. */
export type ErrorMessages = Readonly<Record<string, string | ((error: ValidationErrors) => string)>>;

export const ERROR_MESSAGES = /* @__PURE__ */ new InjectionToken<ErrorMessages>('Knockon error messages');

/** For Angular's own validators, whose errors carry no text. */
const BUILT_IN: ErrorMessages = {
  required: 'Please fill in this field.',
  email: 'Enter an email address.',
  min: ({ min }) => `Enter ${min} or more.`,
  max: ({ max }) => `Enter ${max} or less.`,
  minlength: ({ requiredLength }) => `The length must be at least ${requiredLength}.`,
  maxlength: ({ requiredLength }) => `The length must be at most ${requiredLength}.`,
  pattern: 'Please match the requested format.',
};

const FALLBACK = 'This value is not valid.';

/** Sets the texts of validation errors for an application or a component, over those provided further up. */
export function provideErrorMessages(messages: ErrorMessages): Provider {
  return {
    provide: ERROR_MESSAGES,
    useFactory: () => ({ ...inject(ERROR_MESSAGES, { optional: true, skipSelf: true }), ...messages }),
  };
}

function lookUp(errors: ValidationErrors, messages: ErrorMessages): string | undefined {
  const key = Object.keys(errors).find((name) => Object.hasOwn(messages, name));
  if (key === undefined) return undefined;
  const message = messages[key];
  return typeof message === 'function' ? message(errors[key]) : message;
}

function messageInErrors(errors: ValidationErrors): string | undefined {
  return Object.values(errors)
    .map((error) => error?.message ?? error)
    .find((message) => message && typeof message === 'string');
}

/** The text to give an element for `errors`. It is empty where the element's own message is to show. */
export function messageFor(
  errors: ValidationErrors,
  messages: ErrorMessages,
  hasOwnMessage: boolean,
): string {
  const chosen = lookUp(errors, messages);
  if (chosen) return chosen;
  return hasOwnMessage ? '' : (messageInErrors(errors) ?? lookUp(errors, BUILT_IN) ?? FALLBACK);
}
