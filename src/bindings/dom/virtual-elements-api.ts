import { allowedBindings } from '../core/handler.js';
import {
  childNodes,
  emptyNode,
  firstChild,
  insertAfter,
  nextSibling,
  prepend,
  setDomNodeChildren,
} from './virtual-elements.js';

/** For handlers that work on a `<!-- ko -->` block as well as on an element. */
export const virtualElements = {
  allowedBindings,
  childNodes,
  emptyNode,
  firstChild,
  insertAfter,
  nextSibling,
  prepend,
  setDomNodeChildren,
};
