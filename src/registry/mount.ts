import { cleanNode } from '../bindings/dom/disposal.js';
import { ownByNode, stateOf } from '../bindings/dom/node-state.js';
import { childNodes } from '../bindings/dom/virtual-elements.js';
import { within } from '../signals/context.js';
import { later } from '../signals/errors.js';
import { blame, componentError, detailsOf, reportOnce, type ComponentDefinition } from './definition.js';
import { gatherParams } from './gather-params.js';
import { ComponentHost, hostClassFor } from './host.js';
import { Instance } from './instance.js';
import { layoutOf } from './layout.js';
import { loadDefinition } from './loading.js';
import { findMount, parentOrHost, setMount } from './mounts.js';
import { Stage } from './stage.js';
import { adoptStyle } from './styles.js';
import { tags } from './tags.js';

/** Components nested deeper than this are taken for one that contains itself. */
const MAX_DEPTH = 200;

/** A request to show a component. */
export interface Request {
  name: string;
  params: unknown;
}

/** `due`: it is about to see whether it can start. `waiting`: it cannot, for want of a binding context. */
type Status = 'due' | 'waiting' | 'loading' | 'shown' | 'failed' | 'ended';

/** The component on one node, from the request for it to its end, and again if the node returns. */
export class Mount {
  error: unknown;
  depth = 0;
  #status: Status = 'due';
  #request?: Request;
  #instance?: Instance;
  /** Numbers the loads, so that only the latest is shown. */
  #ticket = 0;
  #restarts = false;
  #listeners?: (() => void)[];
  readonly #stage: Stage;

  constructor(readonly node: Node) {
    this.#stage = new Stage(node);
    setMount(node, ownByNode(node, this));
  }

  get status(): Status {
    return this.#status;
  }

  set status(status: Status) {
    this.#status = status;
    for (const listener of this.#listeners?.splice(0) ?? []) listener();
  }

  /** Whether it has work in hand that needs nothing but time. */
  get busy(): boolean {
    return this.#status === 'due' || this.#status === 'loading' || !!this.#instance?.litView?.pending;
  }

  /** Resolves when its status changes, or its Lit template has rendered again. */
  changed(): Promise<void> {
    return (
      this.#instance?.litView?.pending ?? new Promise((resolve) => (this.#listeners ??= []).push(resolve))
    );
  }

  async settled(): Promise<void> {
    while (this.busy) await this.changed();
  }

  show(request: Request): void {
    this.#request = request;
    this.#restarts = false;
    this.#load(request);
  }

  /** The node has entered a document. Returns false if there is nothing to go on with. */
  resume(): boolean {
    const stopped = this.#status === 'ended' || (this.#status === 'failed' && !this.#instance);
    if (stopped && this.#request) this.#load(this.#request);
    else if (this.#instance)
      adoptStyle(detailsOf(this.#instance.definition).config, this.#instance.container);
    return !!this.#request;
  }

  /** The node has left the document. That ends the component, unless it is back when the task is over. */
  suspend(): void {
    if (!this.#request) this.status = 'ended';
    else if (this.#status !== 'ended') {
      later(() => {
        const keepAlive = this.#instance && detailsOf(this.#instance.definition).config.keepAlive;
        if (this.node.isConnected || keepAlive || !this.#request) return;
        try {
          this.#end();
        } finally {
          this.#stage.restore();
          this.#restarts = true;
        }
      });
    }
  }

  /** The node is being cleaned. What was rendered stays where it is, so that it can still be faded out. */
  dispose(): void {
    setMount(this.node, undefined);
    this.#request = undefined;
    try {
      this.#end();
    } finally {
      if (this.#stage.container?.nodeType === 11) cleanNode(this.#stage.container);
    }
  }

  #end(): void {
    this.#ticket++;
    this.status = 'ended';
    this.#disposeInstance();
  }

  #disposeInstance(): void {
    const instance = this.#instance;
    this.#instance = undefined;
    instance?.dispose();
  }

  #load(request: Request): void {
    const ticket = ++this.#ticket;
    const fail = (error: unknown): unknown => {
      if (ticket === this.#ticket) {
        this.error = error;
        this.status = 'failed';
      }
      return error;
    };
    this.status = 'loading';
    try {
      loadDefinition(
        request.name,
        (definition) => {
          if (ticket !== this.#ticket) return;
          try {
            if (!definition) throw new Error(`Unknown component '${request.name}'`);
            within(undefined, undefined, () => this.#render(request, definition));
          } catch (error) {
            throw fail(definition ? blame(request.name, error) : error);
          }
          if (ticket === this.#ticket) this.status = 'shown';
        },
        (error) => ticket === this.#ticket && reportOnce(fail(error)),
      );
    } catch (error) {
      throw fail(error);
    }
  }

  #render({ name, params }: Request, definition: ComponentDefinition): void {
    const { node } = this;
    const { config, elementClass } = detailsOf(definition);
    const tag = (node as Partial<Element>).localName === name ? (node as HTMLElement) : undefined;
    const layout = layoutOf(name, definition);
    this.#checkDepth(name);
    this.#disposeInstance();
    if (tag && !(tag instanceof ComponentHost)) {
      tags.get(name)?.implement(elementClass ?? hostClassFor(name, config));
      customElements.upgrade(tag);
      tags.get(name)?.upgrade(tag);
    }
    if (elementClass) return;

    stateOf(node).keepsContent = !!tag && tags.has(name);
    const container = this.#stage.prepare(layout, !!tag);
    const instance = (this.#instance = new Instance(definition, layout, container));
    adoptStyle(config, container);
    instance.stamp();
    try {
      const info = { element: node, templateNodes: this.#stage.templateNodes };
      instance.createViewModel(() => gatherParams(name, config, params, tag, this.#restarts), info);
    } catch (error) {
      this.#disposeInstance();
      throw error;
    }
    instance.render();
    if (layout.slots && !layout.shadow) this.#stage.project(this.#ownSlots());
    instance.ready();
  }

  #ownSlots(): HTMLSlotElement[] {
    const slots = childNodes(this.node).flatMap((child) =>
      child instanceof Element ? [child, ...child.querySelectorAll('slot')] : [],
    );
    return slots.filter(
      (slot): slot is HTMLSlotElement =>
        slot.localName === 'slot' && (outerMount(slot) ?? this).depth <= this.depth,
    );
  }

  #checkDepth(name: string): void {
    this.depth = (outerMount(this.node)?.depth ?? 0) + 1;
    if (this.depth <= MAX_DEPTH) return;
    throw componentError(
      name,
      `it is nested ${MAX_DEPTH} components deep; does it contain itself without end?`,
    );
  }
}

/** The nearest component around `node`. */
export function outerMount(node: Node): Mount | undefined {
  for (let outer = parentOrHost(node); outer; outer = parentOrHost(outer)) {
    const mount = findMount(outer);
    if (mount) return mount;
  }
  return undefined;
}
