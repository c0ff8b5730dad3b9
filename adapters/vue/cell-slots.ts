import {
  defineComponent,
  getCurrentInstance,
  h,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  shallowRef,
  type Component,
  type Slot,
  type Slots,
  type VNode,
} from 'vue';
import { sameContent } from '../shared/arrays.js';
import { Cells, setRenderers, type Cell } from '../shared/cells.js';
import type { ListInfo } from './tag-info.js';

/** Which of the template's slots a cell shows, and what that is given. */
interface Content {
  name: string;
  scope: object;
}

type Renderer = (item: unknown, index: number) => unknown;

/** A component for each cell, so that a change renders only the cells that have read it. */
function CellContent({ name, draw, scope }: { name: string; draw?: Slot; scope: object }): VNode {
  return h('div', { slot: name }, draw?.(scope));
}

/** An element that hydrates has to draw what the server drew, which had no cells of Vue's. */
async function whenHydrated(host: Element): Promise<void> {
  await customElements.whenDefined(host.localName);
  await (host as Element & { updateComplete: Promise<boolean> }).updateComplete;
}

/** The setup of a `CellSlots`, which gives its render function. */
function setUp({ hasColumns, slots: ownSlots }: ListInfo, slots: Slots): () => VNode[] {
  const instance = getCurrentInstance();
  const shown = shallowRef<Cell<Content>[]>([]);
  const cells = new Cells<Content>((current) => {
    shown.value = current;
  });
  let host: Element | undefined;
  let offered: string[] = [];
  let isHydrating = !!instance?.vnode.el;

  function rendererOf(name: string): [string, Renderer] {
    if (hasColumns) return [name, (row, index) => cells.slotFor({ name, scope: { row, index } }, row, name)];
    const isForItems = name === 'item' || name === 'default';
    return [isForItems ? '' : name, (item, index) => cells.slotFor({ name, scope: { item, index } }, item)];
  }

  function offer(names: string[]): void {
    if (!host || isHydrating || sameContent(names, offered)) return;
    offered = names;
    setRenderers(host, new Map(names.map(rendererOf)));
  }

  const offerSlots = (): void => offer(Object.keys(slots).filter((name) => !ownSlots.includes(name)));

  onMounted(async () => {
    host = (instance?.vnode.el as Node).parentElement as Element;
    if (isHydrating) await whenHydrated(host);
    isHydrating = false;
    offerSlots();
  });
  onUpdated(offerSlots);
  onBeforeUnmount(() => {
    offer([]);
    host = undefined;
  });

  return () => [
    ...ownSlots
      .filter((name) => slots[name])
      .map((name) => h('div', { key: name, slot: name }, slots[name]?.({}))),
    ...shown.value.map(({ slot, content: { name, scope } }) =>
      h(CellContent, { key: slot, name: slot, draw: slots[name], scope }),
    ),
  ];
}

export type CellSlotsComponent = Component<{ tag: string }>;

/**
 * Makes the component that, as the child of one of these lists or tables, draws its cells with the slots that it is
 * given. `v-slot` on those tags compiles to it, and a render function can use it too.
 */
export function createCellSlots(lists: Record<string, ListInfo>): CellSlotsComponent {
  return defineComponent({
    name: 'CellSlots',
    props: { tag: { type: String, required: true } },
    setup({ tag }, { slots }) {
      if (Object.hasOwn(lists, tag)) return setUp(lists[tag], slots);
      const known = Object.keys(lists).join(', ');
      throw new TypeError(
        `CellSlots tag="${tag}": ${known ? `expected one of ${known}` : 'the library has no list or table'}.`,
      );
    },
  });
}
