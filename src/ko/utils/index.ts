import { domNodeDisposal } from '../../bindings/dom/disposal.js';
import { addListener } from '../../bindings/dom/listen.js';
import { domData } from '../../bindings/dom/node-state.js';
import { emptyNode, setDomNodeChildren } from '../../bindings/dom/virtual-elements.js';
import { toggleClasses } from '../../bindings/handlers/css.js';
import { setHtml } from '../../bindings/handlers/html.js';
import { setTextContent } from '../../bindings/handlers/text.js';
import { peek, unwrap } from '../../signals/checks.js';
import { later, throwLater } from '../../signals/errors.js';
import { setDomNodeChildrenFromArrayMapping } from './array-mapping.js';
import * as arrays from './arrays.js';
import { compareArrays } from './compare-arrays.js';
import { triggerEvent } from './events.js';
import * as forms from './forms.js';
import * as json from './json.js';
import * as nodes from './nodes.js';
import * as objects from './objects.js';

let keyCount = 0;

function nextKey(): string {
  const key = `knockon${keyCount}`;
  keyCount++;
  return key;
}

/** Knockout's `ko.utils`. */
export const utils = {
  ...arrays,
  ...forms,
  ...json,
  ...nodes,
  ...objects,
  compareArrays,
  createSymbolOrString: (description?: string): symbol => Symbol(description),
  domData: Object.assign(domData, { nextKey }),
  domNodeDisposal,
  peekObservable: peek,
  registerEventHandler: addListener,
  setDomNodeChildrenFromArrayMapping,
  setHtml,
  setPrototypeOf: Object.setPrototypeOf,
  setTextContent,
  setTimeout: later,
  toggleDomNodeCssClass: toggleClasses,
  triggerEvent,
  unwrapObservable: unwrap,

  // Only Knockout's debug build has these by name, but code written against it uses them.
  deferError: throwLater,
  domNodeIsAttachedToDocument: (node: Node): boolean => node.isConnected,
  domNodeIsContainedBy: (node: Node, container: Node): boolean => container.contains(node),
  emptyDomNode: emptyNode,
  setDomNodeChildren,
  stringStartsWith: (text: string | null | undefined, start: string): boolean =>
    (text ?? '').startsWith(start),
  stringTrim: (text: unknown): string => String(text ?? '').trim(),
  tagNameLower: (node: Node | null | undefined): string | undefined =>
    (node as Partial<Element> | null | undefined)?.tagName?.toLowerCase(),
};
