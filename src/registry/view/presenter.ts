import { notifyBindingEvent } from '../../bindings/apply/completion.js';
import { setProperties } from '../../bindings/apply/properties.js';
import { componentError } from '../../bindings/core/fault-messages.js';
import { collectFaults, holdFault } from '../../bindings/core/faults.js';
import { cleanNode } from '../../bindings/dom/disposal.js';
import { peekState, stateOf } from '../../bindings/dom/node-state.js';
import { endOf, parentFor } from '../../bindings/dom/virtual-elements.js';
import { copyAsWritten } from '../../bindings/templating/authored.js';
import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { gatherParams } from '../params/gather-params.js';
import { hostClassFor } from '../tags/host.js';
import { GIVEN_PARAMS, isHost } from '../tags/hosting.js';
import { findMount } from '../tags/mounts.js';
import { tags } from '../tags/tags.js';
import { servedRootOf } from '../tags/view-root.js';
import { createInfo } from './component-info.js';
import { Instance } from './instance.js';
import { layoutOf, type Layout } from './layout.js';
import { focusedIn, restoreFocus } from './light/focus.js';
import { hasTemplateChild, Stage } from './stage.js';
import { adoptStyle } from './styles.js';
import { contextOf, isBoundAsContent, markup, type Outer, type ScopedSlots } from './view.js';

/** A request to show a component. */
export interface Request {
  name: string;
  params: unknown;
  outer: Outer;
  /** Takes over the reporting of a failure. */
  onError?: (error: unknown) => void;
}

/** Turns a loaded definition into what is seen on a node. */
export class Presenter {
  instance?: Instance;
  readonly #node: Node;
  readonly #stage: Stage;
  /** A tag keeps its children through restarts, so they are bound only once. */
  #childrenBound = false;
  #isStarting = false;
  #scopedSlots?: ScopedSlots;

  constructor(node: Node) {
    this.#node = node;
    this.#stage = new Stage(node);
  }

  present(request: Request, definition: ComponentDefinition, isRestart: boolean): void {
    const { name, params } = request;
    const { config, elementClass } = detailsOf(definition);
    const layout = layoutOf(name, definition);
    const tag = this.#tagFor(name);
    this.end();
    // A tag that was defined before its component had loaded has yet to be given its class.
    const needsClass = tag ? !isHost(tag) : !!elementClass;
    if (needsClass) {
      tags.get(name)?.implement(elementClass ?? hostClassFor(name, config));
      if (tag) {
        customElements.upgrade(tag);
        tags.get(name)?.upgrade(tag);
      }
    }
    if (elementClass) {
      this.#presentElement(request, tag, isRestart);
      return;
    }

    if (!layout.slots) peekState(this.#node)?.contentBinding?.refuse();
    stateOf(this.#node).keepsContent = !!tag && tags.has(name);
    // With no shadow root the children are about to move, and the user may be in one of them.
    const focused = !layout.shadow && servedRootOf(this.#node) ? focusedIn(this.#node) : undefined;
    const container = this.#stamp(name, definition);
    const info = createInfo(this.#node, this.#stage.templateNodes);
    const instance = new Instance(name, definition, info);
    this.instance = instance;
    const fromCode = tag && isHost(tag) && tag[GIVEN_PARAMS];
    const given = fromCode ? { ...(params as object), ...fromCode } : params;
    try {
      instance.createViewModel(() => gatherParams(name, config, given, tag, isRestart));
    } catch (error) {
      this.end();
      throw error;
    }
    // The constructor may have changed something that has already ended or replaced this component.
    if (this.instance !== instance) {
      instance.dispose();
      return;
    }
    collectFaults(() => {
      this.#render(instance, container, request, layout);
      restoreFocus(focused);
      this.#announce(layout, container);
      if (this.instance === instance) this.#callReady(instance);
      // Until now, what the view model has added to its own element has been output.
      if (this.instance === instance && !layout.slots) this.#showHeld(request, layout);
    });
  }

  /** Binds the markup of the running view model afresh. */
  renderAgain(request: Request): void {
    const { instance } = this;
    if (instance?.definition.template) this.#renderAfresh(request, false);
    else this.#scopedSlots?.restart();
  }

  /** Deals with the node's children while the component loads: a template is taken out, and slotted content is bound. */
  settleChildren(request: Request, definition: ComponentDefinition | undefined): void {
    if (!this.#tagFor(request.name)) {
      this.#stage.takeChildren(false);
      return;
    }
    if (!definition || !(definition.template ? markup.value : detailsOf(definition).render)) return;
    const { slots, shadow } = layoutOf(request.name, definition);
    if (!slots) {
      peekState(this.#node)?.contentBinding?.refuse();
      this.#stage.setChildrenAside();
    } else if (shadow && request.name.includes('-')) {
      this.#stage.keepChildren();
      this.bindChildren(request);
    }
  }

  /** Binds the slotted children, which belong to the page, once there is a context for them. */
  bindChildren({ name, outer }: Request): void {
    const { contentHolders, held } = this.#stage;
    const context = contextOf(outer);
    if (!context || !markup.value) return;
    held?.adopt();
    const slotted = held && this.instance && layoutOf(name, this.instance.definition).slots && held;
    if (!slotted && !contentHolders.length) return;
    if ((this.#childrenBound && this.#tagFor(name)) || peekState(this.#node)?.contentBinding) return;
    this.#childrenBound = true;
    const bind = (parents: readonly ParentNode[]): void => {
      if (parents.some((parent) => parent.firstChild))
        markup.value?.bindContent(this.#node, parents, context);
    };
    if (slotted) slotted.bind(bind);
    else bind(contentHolders);
    this.#scopedSlots?.update();
  }

  /** A component with no shadow root needs its style wherever it goes. */
  moved(): void {
    const { container } = this.#stage;
    if (this.instance && container) adoptStyle(detailsOf(this.instance.definition).config, container);
  }

  /** Ends the view model. */
  end(): void {
    const { instance } = this;
    const state = peekState(this.#node);
    this.instance = undefined;
    this.#endScopedSlots(!!findMount(this.#node));
    if (state?.keepsContent) state.keepsContent = false;
    instance?.dispose();
  }

  /** Takes away what was rendered, and gives the node its own children back. */
  restore(): void {
    this.#stage.restore();
  }

  /** Cleans the parts that cleaning the node does not reach. */
  cleanShadow(): void {
    const { container, held } = this.#stage;
    held?.clean();
    if (container?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) cleanNode(container);
  }

  #tagFor(name: string): HTMLElement | undefined {
    return (this.#node as Partial<Element>).localName === name ? (this.#node as HTMLElement) : undefined;
  }

  /** As in Knockout, the markup is in place before the view model's constructor runs. */
  #stamp(name: string, definition: ComponentDefinition): Node {
    const layout = layoutOf(name, definition);
    const container = this.#stage.prepare(layout, !!this.#tagFor(name));
    adoptStyle(detailsOf(definition).config, container);
    layout.template?.stamp(parentFor(container), endOf(container));
    return container;
  }

  #render(instance: Instance, container: Node, request: Request, layout: Layout): void {
    const { held, contentHolders } = this.#stage;
    const host = layout.shadow ? contentHolders[0] : undefined;
    const hasTemplates = host
      ? hasTemplateChild(host)
      : layout.slots && held?.nodes.some((node) => node.nodeName === 'TEMPLATE');
    // The browser fills the slots of a shadow root, unless it is with a template.
    const fillsSlots = layout.slots && (!layout.shadow || hasTemplates);
    const state = stateOf(this.#node);
    if (fillsSlots || state.slotsAdded)
      state.slotsAdded = fillsSlots ? this.#slotsAdded.bind(this) : undefined;
    holdFault(() => instance.render(container, request.outer));
    if (this.instance !== instance) return;
    if (layout.slots) this.#showHeld(request, layout);
    if (hasTemplates) {
      this.#scopedSlots = markup.value?.createScopedSlots({
        name: instance.name,
        viewModel: instance.viewModel,
        outer: request.outer,
        container,
        host,
        children: () => host?.childNodes ?? held?.nodes ?? [],
        redistribute: () => held?.update(),
      });
    }
    this.bindChildren(request);
    this.#scopedSlots?.update();
    if (!fillsSlots || !instance.view) return;
    instance.view.onRender = (): void => {
      this.#scopedSlots?.update();
      held?.update();
    };
  }

  #announce(layout: Layout, container: Node): void {
    if (!layout.template || !isBoundAsContent(this.#node, container))
      notifyBindingEvent(this.#node, 'childrenComplete');
  }

  #callReady(instance: Instance): void {
    this.#isStarting = true;
    try {
      instance.ready();
    } finally {
      this.#isStarting = false;
    }
  }

  #slotsAdded(slots: HTMLSlotElement[]): void {
    this.#scopedSlots?.slotsAdded(slots);
    this.#stage.held?.slotsAdded(slots);
  }

  #showHeld(request: Request, layout: Layout): void {
    this.#stage.held?.show({
      slots: layout.slots,
      stampsThem: layout.stampsChildren,
      isExact: !layout.slots && !!contextOf(request.outer),
      isStarting: () => this.#isStarting,
      renderAgain: () => collectFaults(() => this.#renderAfresh(request, true)),
    });
  }

  #renderAfresh(request: Request, hasNewChildren: boolean): void {
    const { instance } = this;
    if (!instance) return;
    const layout = layoutOf(request.name, instance.definition);
    this.#endScopedSlots(true);
    instance.view?.dispose?.();
    const container = this.#stamp(request.name, instance.definition);
    if (hasNewChildren && !layout.slots) {
      // They are copies, because a template that has been made of the same nodes would be used again.
      const copies = this.#stage.templateNodes.map((node) => copyAsWritten(node));
      instance.info.templateNodes.splice(0, Infinity, ...copies);
    }
    this.#render(instance, container, request, layout);
    this.#announce(layout, container);
    if (this.instance === instance && !layout.slots) this.#showHeld(request, layout);
  }

  #endScopedSlots(removesRows: boolean): void {
    this.#scopedSlots?.end(removesRows);
    this.#scopedSlots = undefined;
  }

  #presentElement(request: Request, tag: HTMLElement | undefined, isRestart: boolean): void {
    const { name, params } = request;
    if (!customElements.get(name))
      throw componentError(name, 'an element class has to be registered under its tag.');
    const element = tag ?? document.createElement(name);
    if (!tag || !isRestart) setProperties(element, params);
    if (tag) this.#stage.keepChildren();
    else {
      this.#stage.clear();
      this.#stage.place(element, true);
    }
    this.bindChildren(request);
    notifyBindingEvent(this.#node, 'childrenComplete');
  }
}
