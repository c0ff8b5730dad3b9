// What a screen reader would say of an element, and whether a user can get at it.
import { getRole } from 'dom-accessibility-api';
import { accessibleText, elementsByIds } from '../../src/element/aria/accessible-text.js';
import { elementsAround, elementsUnder, focusedElement } from './tree.js';

const NAMED_BY_CONTENT =
  /^(button|cell|checkbox|columnheader|gridcell|heading|link|listitem|menuitem\w*|option|radio|row|rowheader|switch|tab|tooltip|treeitem)$/;

/** The child that names each of these elements. */
const CAPTIONS: Partial<Record<string, string>> = {
  fieldset: 'legend',
  table: 'caption',
  figure: 'figcaption',
};

function internalsOf(element: Element): Partial<ElementInternals> | undefined {
  return (element as { internals?: ElementInternals }).internals;
}

export function roleOf(element: Element): string | undefined {
  const role = getRole(element) ?? internalsOf(element)?.role;
  return role && !/^(generic|none|presentation)$/.test(role) ? role : undefined;
}

function textOf(sources: Iterable<Element>, named: Element, isReferred = false): string {
  return [...sources]
    .map((each) => accessibleText(each, { leftOut: named, isReferred }))
    .join(' ')
    .trim();
}

/** The name that a label, a caption or an ARIA attribute gives the element. */
export function labelOf(element: Element): string {
  const referred = element.ariaLabelledByElements ?? elementsByIds(element, 'aria-labelledby');
  const caption = [...element.children].filter(({ localName }) => localName === CAPTIONS[element.localName]);
  return (
    textOf(referred, element, true) ||
    (element.getAttribute('aria-label') ?? internalsOf(element)?.ariaLabel)?.trim() ||
    textOf((element as Partial<HTMLInputElement>).labels ?? caption, element)
  );
}

export function nameOf(element: Element): string {
  const isNamedByContent = NAMED_BY_CONTENT.test(roleOf(element) ?? '');
  const text = element.matches('input:not([type=button], [type=reset], [type=submit], [type=image])')
    ? ''
    : (isNamedByContent || element.localName === 'img') && accessibleText(element);
  return (
    labelOf(element) || text || element.getAttribute('title') || element.getAttribute('placeholder') || ''
  );
}

export function isShown(element: Element): boolean {
  // An element that has no box of its own is shown if the one around it is. The same goes for a select's option.
  const boxed = elementsAround(element).find(
    (each) => !/^opt(ion|group)$/.test(each.localName) && getComputedStyle(each).display !== 'contents',
  );
  const isInvisible = /hidden|collapse/.test(getComputedStyle(element).visibility);
  return !!boxed?.checkVisibility() && !isInvisible;
}

/** The modal dialog that is in front. Of several, it is the one with the focus, or else the last. */
export function frontDialog(): Element | undefined {
  const isModal = (element: Element): boolean => element.localName === 'dialog' && element.matches(':modal');
  return elementsAround(focusedElement()).find(isModal) ?? elementsUnder(document).findLast(isModal);
}

/** Why a user can neither see nor use the element, if that is so. */
export function obstacleTo(element: Element, dialog = frontDialog()): string | undefined {
  if (!element.isConnected) return 'not in the document';
  if (!isShown(element)) return 'hidden';
  const around = elementsAround(element);
  if (dialog && !around.includes(dialog)) return 'behind a modal dialog';
  return around.some((each) => each.hasAttribute('inert')) ? 'inert' : undefined;
}

/** Why a user cannot act on the element, if that is so. */
export function obstacleToUsing(element: Element): string | undefined {
  const isDisabled = element.matches(':disabled, [aria-disabled=true]');
  return obstacleTo(element) ?? (isDisabled ? 'disabled' : undefined);
}

/** The element as an error names it. */
export function describeElement(element: Element): string {
  const inner = elementsUnder(element).find((each) => each.id === 'control' || each.role === 'radiogroup');
  const name = nameOf(element) || (element.shadowRoot && inner && nameOf(inner));
  return `<${element.localName}>${name ? ` "${name}"` : ''}`;
}
