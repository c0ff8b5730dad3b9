import { isObservable } from '../signals/checks.js';
import { nameError } from '../signals/error-names.js';
import type { ReadonlyObservable } from '../signals/types.js';
import { cellsOf } from './cell.js';
import type { KnockonElement, PropertyName } from './knockon-element.js';

/** Links a property to an observable, as assigning the observable does, but with the types checked. */
export function link<Element extends KnockonElement, Name extends PropertyName<Element>>(
  element: Element,
  name: Name,
  source: (() => Element[Name] | undefined) & Pick<ReadonlyObservable, 'peek'>,
): void {
  if (!isObservable(source)) {
    const error = new TypeError(`cannot link ${String(name)}: expected an observable or a computed.`);
    throw nameError(error, 'element', element.localName);
  }
  element[name] = source as Element[Name];
}

/** Ends the link of a property, which keeps its value. */
export function unlink<Element extends KnockonElement>(element: Element, name: PropertyName<Element>): void {
  cellsOf(element)?.get(name)?.link(undefined);
}
