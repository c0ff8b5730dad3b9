import { builtIn } from '../built-in.js';

/** A native control, or a custom one with the same property names. */
export type Control = HTMLElement & { type?: string; willValidate?: boolean };

/** The controls of a form, in the order of the page. */
export function controlsOf(form: HTMLFormElement): Control[] {
  return [...builtIn(form, 'elements')] as Control[];
}
