import { unwrap } from '../../signals/checks.js';
import { CONTROLS_DESCENDANTS, type BindingHandler } from '../core/handler.js';
import { endOf, setDomNodeChildren } from '../dom/virtual-elements.js';

/** Makes `value` the only content of an element or a block, as text. */
export function setTextContent(container: Node, value: unknown): void {
  const data = String(unwrap(value) ?? '');
  const end = endOf(container);
  const first = end ? container.nextSibling : container.firstChild;
  if (!first) (container as Element).append(data);
  else if (first.nodeType === Node.TEXT_NODE && first.nextSibling === end) (first as Text).data = data;
  else setDomNodeChildren(container, [new Text(data)]);
}

export const text: BindingHandler<unknown, Node> = {
  init: () => CONTROLS_DESCENDANTS,
  update: (container, valueAccessor) => setTextContent(container, valueAccessor()),
};
