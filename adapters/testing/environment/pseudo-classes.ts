import { flatAncestors } from '../../../src/element/flat-ancestors.js';
import { focusedElement } from '../tree.js';
import { controlState, isDisabled } from './forms/control-state.js';
import { statesOf } from './forms/internals.js';
import { modalDialogs, openPopovers } from './top-layer.js';

/** Whether the element has the pseudo-class, or undefined where the simulator's own answer is right. */
type PseudoClass = (element: Element, argument: string) => boolean | undefined;

const CAN_BE_DISABLED = /^(button|fieldset|input|select|textarea)$/;

const disabled = (element: Element): boolean | undefined =>
  controlState(element) || CAN_BE_DISABLED.test(element.localName) ? isDisabled(element) : undefined;

function hasValidity(element: Element, valid: boolean): boolean | undefined {
  if (element instanceof HTMLFormElement || element instanceof HTMLFieldSetElement)
    return [...element.elements].some((each) => hasValidity(each, false)) !== valid;
  const control = controlState(element) ?? (element as Partial<HTMLInputElement>);
  return !!control.willValidate && control.validity?.valid === valid;
}

function hasFocus(element: Element): boolean {
  const focused = focusedElement();
  return focused !== document.body && (element.getRootNode() as Document).activeElement === element;
}

function directionOf(element: Element): string {
  const directions = flatAncestors(element).map((node) => (node as Partial<HTMLElement>).dir?.toLowerCase());
  return directions.find((direction) => direction === 'ltr' || direction === 'rtl') ?? 'ltr';
}

/** The pseudo-classes that a simulator lacks, or answers wrongly for custom elements and shadow trees. */
export const PSEUDO_CLASSES: Partial<Record<string, PseudoClass>> = {
  defined: ({ localName, namespaceURI }) =>
    !localName.includes('-') || !namespaceURI?.endsWith('xhtml') || !!customElements.get(localName),
  dir: (element, direction) => directionOf(element) === direction,
  disabled,
  enabled: (element) => (disabled(element) === undefined ? undefined : !isDisabled(element)),
  focus: hasFocus,
  // With no pointer, the focus is taken to have come by the keyboard.
  'focus-visible': (element) => hasFocus(element) && element === focusedElement(),
  'focus-within': (element) =>
    focusedElement() !== document.body && flatAncestors(focusedElement()).includes(element),
  invalid: (element) => hasValidity(element, false),
  modal: (element) => modalDialogs().includes(element as HTMLDialogElement),
  open: (element) => /^(details|dialog)$/.test(element.localName) && element.hasAttribute('open'),
  'popover-open': (element) => openPopovers.has(element) && element.isConnected,
  state: (element, name) => !!statesOf(element)?.has(name),
  valid: (element) => hasValidity(element, true),
};
