import { options } from '../../signals/options.js';
import { pairMoves, type ArrayEdit } from '../utils/compare-arrays.js';
import { parseHtmlFragment } from '../utils/nodes.js';

/** Drops the nodes at either end that have left `parent`, and fills in those that now stand between the rest. */
function fixUpContinuousNodeArray(nodes: Node[], container: Node): Node[] {
  const parent = (container?.nodeType === Node.COMMENT_NODE && container.parentNode) || container;
  const isInPlace = (node: Node): boolean => node.parentNode === parent;
  const last = nodes.findLast(isInPlace);
  let node: Node | null | undefined = nodes.find(isInPlace);
  nodes.length = 0;
  for (; node; node = node === last ? null : node.nextSibling) nodes.push(node);
  return nodes;
}

/** `callback`, but what it throws is first shown to `ko.onError`, if there is one now. */
function catchFunctionErrors<Args extends unknown[]>(callback: (...args: Args) => unknown): typeof callback {
  if (!options.onError) return callback;
  return function (this: unknown, ...args) {
    try {
      return callback.apply(this, args);
    } catch (error) {
      options.onError?.(error as Error);
      throw error;
    }
  };
}

/** Internet Explorer had to be made to draw some changes. Other browsers need nothing. */
const redraw = (): void => undefined;

/** The members of `ko.utils` that only Knockout's debug build names. */
export const debugUtils = {
  anyDomNodeIsAttachedToDocument: (nodes: ArrayLike<Node> | null | undefined): boolean =>
    Array.from(nodes ?? []).some((node) => node.isConnected),
  canSetPrototype: true,
  catchFunctionErrors,
  ensureSelectElementIsRenderedCorrectly: redraw,
  findMovesInArrayComparison: (left: ArrayEdit[], right: ArrayEdit[], maxMisses?: number): void =>
    pairMoves(left, right, maxMisses || Infinity),
  fixUpContinuousNodeArray,
  forceRefresh: redraw,
  ieVersion: undefined,
  isIe6: false,
  isIe7: false,
  parseHtmlForTemplateNodes(markup: string, owner?: Document): Element {
    const holder = (owner ?? document).createElement('div');
    holder.append(...parseHtmlFragment(markup, owner));
    return holder;
  },
  setElementName(element: { name: string }, name: string): void {
    element.name = name;
  },
  setOptionNodeSelectionState(option: HTMLOptionElement, isSelected: unknown): void {
    // Magento passes the option's value here, and counts on that doing nothing.
    Reflect.set(Object(option), 'selected', isSelected);
  },
  setPrototypeOfOrExtend: Object.setPrototypeOf,
};
