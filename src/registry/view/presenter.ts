import { notifyBindingEvent } from '../../bindings/apply/completion.js';
import { setProperties } from '../../bindings/apply/properties.js';
import { componentError } from '../../bindings/core/fault-messages.js';
import { collectFaults, holdFault } from '../../bindings/core/faults.js';
import { cleanNode } from '../../bindings/dom/disposal.js';
import { peekState, stateOf } from '../../bindings/dom/node-state.js';
import { endOf, parentFor } from '../../bindings/dom/virtual-elements.js';
import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { gatherParams } from '../params/gather-params.js';
import { hostClassFor } from '../tags/host.js';
import { GIVEN_PARAMS, isHost } from '../tags/hosting.js';
import { tags } from '../tags/tags.js';
import { createInfo } from './component-info.js';
import { Instance } from './instance.js';
import { layoutOf } from './layout.js';
import { Stage } from './stage.js';
import { adoptStyle } from './styles.js';
import { contextOf, markup, type Outer } from './view.js';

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

    stateOf(this.#node).keepsContent = !!tag && tags.has(name);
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
      this.#render(instance, container, request, layout.slots && !layout.shadow);
      notifyBindingEvent(this.#node, 'childrenComplete');
      if (this.instance === instance) instance.ready();
    });
  }

  /** Binds the markup of the running view model afresh. */
  renderAgain(request: Request): void {
    const { instance } = this;
    if (!instance?.definition.template) return;
    const { slots, shadow } = layoutOf(request.name, instance.definition);
    this.#render(instance, this.#stamp(request.name, instance.definition), request, slots && !shadow);
    notifyBindingEvent(this.#node, 'childrenComplete');
  }

  /** Deals with the node's children while the component loads: a template is taken out, and slotted content is bound. */
  settleChildren(request: Request, definition: ComponentDefinition | undefined): void {
    if (!this.#tagFor(request.name)) {
      this.#stage.takeChildren(false);
      return;
    }
    if (!definition || !(definition.template ? markup.value : detailsOf(definition).render)) return;
    const { slots, shadow } = layoutOf(request.name, definition);
    if (!slots) this.#stage.takeChildren(false);
    else if (shadow && request.name.includes('-')) {
      this.#stage.keepChildren();
      this.bindChildren(request);
    }
  }

  /** Binds the slotted children, which belong to the page, once there is a context for them. */
  bindChildren({ name, outer }: Request): void {
    const { contentHolders } = this.#stage;
    const context = contextOf(outer);
    if (!context || !markup.value || !contentHolders.length || (this.#childrenBound && this.#tagFor(name)))
      return;
    this.#childrenBound = true;
    if (contentHolders.some((parent) => parent.firstChild))
      markup.value.bindContent(this.#node, contentHolders, context);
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
    if (state?.keepsContent) state.keepsContent = false;
    instance?.dispose();
  }

  /** Takes away what was rendered, and gives the node its own children back. */
  restore(): void {
    this.#stage.restore();
  }

  /** Cleans the one part that cleaning the node does not reach. */
  cleanShadow(): void {
    const { container } = this.#stage;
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

  #render(instance: Instance, container: Node, request: Request, projects: boolean): void {
    holdFault(() => instance.render(container, request.outer));
    if (projects) this.#stage.project();
    this.bindChildren(request);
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
