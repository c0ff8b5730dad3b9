import { unwrap } from '../../signals/checks.js';
import { CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { hooks } from '../core/hooks.js';
import { endOf, parentFor, setDomNodeChildren } from '../dom/virtual-elements.js';

/** Makes `value` the only content of an element or a block, as text. */
export function setTextContent(container: Node, value: unknown): void {
  const data = String(unwrap(value) ?? '');
  const end = endOf(container);
  const parent = parentFor(container);
  const first = end ? container.nextSibling : parent.firstChild;
  if (!first) (parent as Element).append(data);
  else if (first.nodeType === Node.TEXT_NODE && first.nextSibling === end) (first as Text).data = data;
  else setDomNodeChildren(container, [new Text(data)]);
}

export const text: BindingHandler<unknown, Node> = {
  init: () => CONTROLS_DESCENDANTS,
  update: (container, valueAccessor) =>
    (hooks.replaced?.setTextContent ?? setTextContent)(container, valueAccessor()),
};
