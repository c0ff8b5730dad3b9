// Makes custom controls take part in their form's list, validation, submission and reset.
import { defaultAction } from '../../../../src/element/default-action.js';
import { wrapGetter, wrapMethod } from '../patch.js';
import { controlsIn, controlState, hasCustomControls, isDisabled } from './control-state.js';
import { validate } from './validation.js';

/** The controls by index, and by name or id. Those that share a name are given as a list. */
function collectionOf(controls: HTMLElement[]): object {
  function namedItem(name: string): object | null {
    const named = controls.filter((each) => each.id === name || each.getAttribute('name') === name);
    if (named.length < 2) return named[0] ?? null;
    const checked = (named as HTMLInputElement[]).find((each) => each.type === 'radio' && each.checked);
    return Object.assign(named, { value: checked?.value ?? '' });
  }
  const collection = {
    ...(controls as object),
    length: controls.length,
    item: (index: number) => controls[index] ?? null,
    namedItem,
    [Symbol.iterator]: () => controls.values(),
  };
  return new Proxy(collection, {
    get: (target, key): unknown =>
      key in target || typeof key === 'symbol' ? Reflect.get(target, key) : (namedItem(key) ?? undefined),
  });
}

function requestSubmit(form: HTMLFormElement, submitter?: HTMLElement | null): void {
  if (!form.isConnected) return;
  const skipsValidation = form.noValidate || submitter?.hasAttribute('formnovalidate');
  if (!skipsValidation && !validate(controlsIn(form), true)) return;
  const event = new (globalThis.SubmitEvent ?? Event)('submit', { bubbles: true, cancelable: true });
  Object.defineProperty(event, 'submitter', { value: submitter ?? null });
  if (!form.dispatchEvent(event)) return;
  const method = submitter?.getAttribute('formmethod') ?? form.method;
  if (method === 'dialog') form.closest('dialog')?.close(submitter?.getAttribute('value') ?? undefined);
  else form.submit();
}

function reset(form: HTMLFormElement, resetNativeControls: () => void): void {
  const events: Event[] = [];
  const note = (event: Event): unknown => events.push(event);
  form.addEventListener('reset', note, true);
  resetNativeControls();
  form.removeEventListener('reset', note, true);
  if (events[0]?.defaultPrevented) return;
  for (const control of controlsIn(form)) controlState(control)?.element.formResetCallback?.();
}

/** jsdom's buttons do not call the methods of their form, so this takes their place as the default action. */
function onClick(click: Event): void {
  const button = click
    .composedPath()
    .find((target) => target instanceof HTMLButtonElement || target instanceof HTMLInputElement);
  if (!button?.form || !/^(submit|image|reset)$/.test(button.type) || !hasCustomControls(button.form)) return;
  if (isDisabled(button) || !click.cancelable) return;
  defaultAction(click, () => {
    click.preventDefault();
    if (button.type === 'reset') button.form?.reset();
    else button.form?.requestSubmit(button);
  });
}

export function installForms(): void {
  const { prototype } = HTMLFormElement;
  for (const owner of [prototype, HTMLFieldSetElement.prototype]) {
    wrapGetter(owner, 'elements', (self, original) => {
      const controls = controlsIn(self);
      return (controls.some(controlState) ? undefined : original()) ?? collectionOf(controls);
    });
  }
  wrapGetter(prototype, 'length', (form) => form.elements.length);
  for (const method of ['checkValidity', 'reportValidity'] as const) {
    wrapMethod(prototype, method, (form, original) =>
      hasCustomControls(form) ? validate(controlsIn(form), method === 'reportValidity') : original(),
    );
  }
  wrapMethod(prototype, 'requestSubmit', (form, original, submitter) => {
    if (hasCustomControls(form)) requestSubmit(form, submitter);
    else original(submitter);
  });
  wrapMethod(prototype, 'reset', reset);
  document.addEventListener('click', onClick, true);
}
