export { provideErrorMessages, type ErrorMessages } from './error-messages.js';
export { fromSignal, toSignal, type ConversionOptions } from './signals.js';
export { KNOCKON_DIRECTIVES, KnockonValueAccessor } from './value-accessor.js';
