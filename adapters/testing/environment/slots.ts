// jsdom has no manual assignment. happy-dom has no `assignedSlot`, and assigns comments, such as Lit's markers.
import { define, supply, wrapMethod } from './patch.js';

const manualRoots = new WeakSet<Node>();
const manualSlots = new WeakMap<Node, HTMLSlotElement>();

function slotIn(root: ShadowRoot, node: Node): HTMLSlotElement | null {
  if (node.nodeType !== Node.ELEMENT_NODE && node.nodeType !== Node.TEXT_NODE) return null;
  const slots = [...root.querySelectorAll('slot')];
  if (manualRoots.has(root)) return slots.find((slot) => slot === manualSlots.get(node)) ?? null;
  const name = (node as Partial<Element>).slot ?? '';
  return slots.find((slot) => slot.name === name) ?? null;
}

function assignedNodes(slot: HTMLSlotElement, flatten?: boolean): Node[] {
  const root = slot.getRootNode();
  if (!(root instanceof ShadowRoot)) return [];
  const assigned = [...root.host.childNodes].filter((node) => slotIn(root, node) === slot);
  if (!flatten) return assigned;
  const shown = assigned.length
    ? assigned
    : [...slot.childNodes].filter((node) => !(node instanceof Comment));
  return shown.flatMap((node) => (node instanceof HTMLSlotElement ? assignedNodes(node, true) : node));
}

export function installSlots(): void {
  wrapMethod(Element.prototype, 'attachShadow', (_host, attach, init) => {
    const root = attach(init);
    if (init.slotAssignment === 'manual') manualRoots.add(root);
    return root;
  });
  supply(ShadowRoot.prototype, {
    get slotAssignment(): SlotAssignmentMode {
      return manualRoots.has(this as ShadowRoot) ? 'manual' : 'named';
    },
  });
  for (const prototype of [Element.prototype, Text.prototype]) {
    define(prototype, 'assignedSlot', {
      get(this: Node): HTMLSlotElement | null {
        const root = (this.parentNode as Partial<Element> | null)?.shadowRoot;
        return root ? slotIn(root, this) : null;
      },
    });
  }
  const { prototype } = HTMLSlotElement;
  define(prototype, 'assign', {
    value(this: HTMLSlotElement, ...nodes: Node[]): void {
      for (const node of assignedNodes(this)) manualSlots.delete(node);
      for (const node of nodes) manualSlots.set(node, this);
    },
  });
  wrapMethod(prototype, 'assignedNodes', (slot, _original, options) => assignedNodes(slot, options?.flatten));
  wrapMethod(prototype, 'assignedElements', (slot, _original, options) =>
    assignedNodes(slot, options?.flatten).filter((node) => node instanceof Element),
  );
}
