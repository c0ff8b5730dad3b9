// Angular's compiler has to be able to import a host directive, and marks such exports with this letter.
export { DefaultAccessor as ɵDefaultAccessor } from './control-directive.js';
export { provideErrorMessages, type ErrorMessages } from './error-messages.js';
export { KNOCKON_DIRECTIVES, KnockonValueAccessor } from './value-accessor.js';
