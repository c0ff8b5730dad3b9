/**
 * Takes the user to the first invalid control. The browser does that too, but it cannot open what hides the control,
 * and it puts a bubble on top of the message that the control already shows.
 */
import { matches } from '../built-in.js';
import { flatAncestors } from '../flat-ancestors.js';
import { controlsOf, type Control } from './controls.js';

/** A container that hides its content has this method, which shows the content at once. */
export const REVEAL = /* @__PURE__ */ Symbol();

type Container = Element & { [REVEAL]?(): void };

const watchedForms = /* @__PURE__ */ new WeakSet<HTMLFormElement>();
let checkingForm = false;

/**
 * A form's `checkValidity()` fires the same `invalid` events as a submission, but must not move focus. The only way
 * to tell the two apart is to see the call.
 */
export function watchChecks(form: HTMLFormElement): void {
  if (watchedForms.has(form)) return;
  watchedForms.add(form);
  const { checkValidity: check } = Object.hasOwn(form, 'checkValidity') ? form : HTMLFormElement.prototype;
  function checkValidity(): boolean {
    const outer = checkingForm;
    checkingForm = true;
    try {
      return check.call(form);
    } finally {
      checkingForm = outer;
    }
  }
  Reflect.defineProperty(form, 'checkValidity', { value: checkValidity, writable: true, configurable: true });
}

function showsMessage(control: Element): boolean {
  const message = (control.shadowRoot ?? control).querySelector('[part~=error]');
  return !!message && getComputedStyle(message).display !== 'none';
}

function reveal(control: Element): void {
  if (control.checkVisibility()) return;
  for (const container of flatAncestors(control).reverse() as Container[]) {
    if (matches(container, 'details')) container.setAttribute('open', '');
    if (matches(container, '[hidden=until-found]')) container.removeAttribute('hidden');
    container[REVEAL]?.();
  }
}

/** Keeps the browser from taking focus on to these controls, whose `invalid` events are yet to come. */
function passOver(controls: Element[]): void {
  const listening = new AbortController();
  const options = { capture: true, once: true, signal: listening.signal };
  for (const control of controls)
    control.addEventListener('invalid', (event) => event.preventDefault(), options);
  setTimeout(() => listening.abort(), 0);
}

function report(control: Control, event: Event, form: HTMLFormElement | null | undefined): void {
  const invalid = form
    ? controlsOf(form).filter((each) => each.willValidate && each.matches(':invalid'))
    : [];
  const place = invalid.indexOf(control);
  if (invalid.slice(0, place).some((earlier) => earlier.checkVisibility())) return;
  reveal(control);
  if (!showsMessage(control)) return;
  control.focus();
  // The browser warns in its console of a control that cannot take focus, and tries the next.
  if (!control.contains((control.getRootNode() as Document).activeElement)) return;
  control.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  event.preventDefault();
  passOver(invalid.slice(place + 1));
}

/**
 * Call this from a capturing `invalid` listener on the control. `form` is the form that is being validated, unless
 * the control is reported alone.
 */
export function reportInvalid(control: Control, event: Event, form?: HTMLFormElement | null): void {
  if (checkingForm || !event.isTrusted) return;
  // A listener that is added now runs after the page's own, which may cancel the event to report it in their way.
  control.addEventListener(
    'invalid',
    (seen) => {
      if (seen === event && !event.defaultPrevented) report(control, event, form);
    },
    { once: true },
  );
}
