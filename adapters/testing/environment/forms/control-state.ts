// What a browser keeps for each form-associated custom element.

export const VALIDITY_FLAGS = [
  'valueMissing',
  'typeMismatch',
  'patternMismatch',
  'tooLong',
  'tooShort',
  'rangeUnderflow',
  'rangeOverflow',
  'stepMismatch',
  'badInput',
  'customError',
] as const;

export interface CustomControl extends HTMLElement {
  formAssociatedCallback?(form: HTMLFormElement | null): void;
  formDisabledCallback?(disabled: boolean): void;
  formResetCallback?(): void;
}

const states = new WeakMap<Element, ControlState>();

export class ControlState {
  readonly element: CustomControl;
  value: string | File | FormData | null = null;
  flags: ValidityStateFlags = {};
  message = '';
  /** Where the focus goes when the problem is reported. */
  anchor?: HTMLElement;
  readonly validity = {} as ValidityState;

  constructor(element: CustomControl) {
    this.element = element;
    for (const flag of VALIDITY_FLAGS)
      Object.defineProperty(this.validity, flag, { enumerable: true, get: () => !!this.flags[flag] });
    Object.defineProperty(this.validity, 'valid', {
      enumerable: true,
      get: () => !VALIDITY_FLAGS.some((flag) => this.flags[flag]),
    });
  }

  get form(): HTMLFormElement | null {
    const { element } = this;
    const id = element.getAttribute('form');
    if (id === null || !element.isConnected) return element.closest('form');
    const named = (element.getRootNode() as Document).getElementById(id);
    return named instanceof HTMLFormElement ? named : null;
  }

  get willValidate(): boolean {
    return !isDisabled(this.element) && !this.element.hasAttribute('readonly');
  }
}

/** The state of a form-associated custom element, and nothing for any other element. */
export function controlState(element: Element): ControlState | undefined {
  if (!element.localName.includes('-')) return undefined;
  const definition = customElements.get(element.localName) as { formAssociated?: boolean } | undefined;
  if (definition?.formAssociated && !states.has(element))
    states.set(element, new ControlState(element as CustomControl));
  return states.get(element);
}

/** By its own attribute, or by a fieldset around it, unless it is in that fieldset's first legend. */
export function isDisabled(control: Element): boolean {
  if (control.hasAttribute('disabled')) return true;
  for (let child = control; child.parentElement; child = child.parentElement) {
    const parent = child.parentElement;
    if (parent.localName !== 'fieldset' || !parent.hasAttribute('disabled')) continue;
    if (child !== [...parent.children].find(({ localName }) => localName === 'legend')) return true;
  }
  return false;
}

const LISTED = /^(button|fieldset|input|object|output|select|textarea)$/;

/** The native and the custom controls of a form or a fieldset, in the order of the tree. */
export function controlsIn(owner: HTMLFormElement | HTMLFieldSetElement): HTMLElement[] {
  const isForm = owner.localName === 'form';
  const root = isForm && owner.isConnected ? (owner.getRootNode() as ParentNode) : owner;
  return [...root.querySelectorAll<HTMLInputElement>('*')].filter((element) => {
    const state = controlState(element);
    if (!state && (!LISTED.test(element.localName) || element.type === 'image')) return false;
    return !isForm || (state ?? element).form === owner;
  });
}

export function hasCustomControls(form: HTMLFormElement): boolean {
  return controlsIn(form).some(controlState);
}
