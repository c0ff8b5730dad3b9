import { expectContent } from '../../bindings/apply/completion.js';
import { LateParent } from '../../bindings/core/late-parent.js';
import { collectFaults } from '../../bindings/core/faults.js';
import { ownByNode, peekState } from '../../bindings/dom/node-state.js';
import type { Params } from '../../bindings/parsing/params.js';
import { detached } from '../../signals/context.js';
import { markNamed, nameError } from '../../signals/error-names.js';
import { later, raise, throwLater } from '../../signals/errors.js';
import { excerpt } from '../../signals/excerpt.js';
import { propsOf } from '../definition/config.js';
import { DETAILS, detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { loadedDefinition, reportOnce, requestDefinition } from '../loading/loading.js';
import { registrations } from '../loading/registrations.js';
import { updateParams } from '../params/assign-params.js';
import { isHost } from '../tags/hosting.js';
import { findMount, setMount, type MountedComponent } from '../tags/mounts.js';
import { tags } from '../tags/tags.js';
import { Presenter, type Request } from '../view/presenter.js';
import { contextOf, markup } from '../view/view.js';
import { missingParts, transitions } from './missing-parts.js';
import { completeParams, hasOtherParams } from './own-params.js';
import { haltIfTooDeep, isHalted, mountsAround, startInTurn } from './recursion.js';

/** `due`: it is about to see whether it can start. `waiting`: it cannot, for want of a binding context. */
type Status = 'due' | 'waiting' | 'loading' | 'shown' | 'failed' | 'ended';

/** Any custom element can be shown as a component. */
function foreignDefinition(name: string): ComponentDefinition | undefined {
  const elementClass = tags.has(name) ? undefined : customElements.get(name);
  return elementClass && { [DETAILS]: { config: {}, elementClass } };
}

const unknown = /* @__PURE__ */ new WeakSet<object>();

function unknownComponent(name: string): Error {
  const error = markNamed(new Error(`Unknown component '${excerpt(name)}'`), 'component', name);
  unknown.add(error);
  return error;
}

/** Whether a component failed because no loader knew its name. */
export function isUnknownComponent(error: unknown): boolean {
  return unknown.has(error as object);
}

/** The component on one node, from the request for it to its end, and again if the node returns. */
export class Mount implements MountedComponent {
  /** The mount that `node` has, if any. */
  static at(node: Node): Mount | undefined {
    const mount = findMount(node);
    return mount instanceof Mount ? mount : undefined;
  }

  error: unknown;
  #status: Status = 'due';
  #request?: Request;
  /** Numbers the loads, so that only the latest is shown. */
  #ticket = 0;
  #listeners?: (() => void)[];
  /** The document that the node was last seen in. */
  #document: Document | null;
  readonly #presenter: Presenter;

  constructor(readonly node: Node) {
    this.#presenter = new Presenter(node);
    this.#document = node.ownerDocument;
    setMount(node, ownByNode(node, this));
  }

  get status(): Status {
    return this.#status;
  }

  set status(status: Status) {
    this.#status = status;
    for (const listener of this.#listeners?.splice(0) ?? []) listener();
  }

  /** Whether it is starting, loading or rendering, and so will get further without anything else happening. */
  get busy(): boolean {
    return this.#status === 'due' || this.#status === 'loading' || !!this.#presenter.instance?.view?.pending;
  }

  get name(): string | undefined {
    return this.#request?.name;
  }

  get params(): unknown {
    return this.#request?.params;
  }

  /** The name of its component, if that has started by itself and `applyBindings` has yet to reach it. */
  get orphanName(): string | undefined {
    return this.#request && !contextOf(this.#request.outer) ? this.#request.name : undefined;
  }

  /** Resolves when its status changes, or its Lit template has rendered again. */
  changed(): Promise<void> {
    return (
      this.#presenter.instance?.view?.pending ??
      new Promise((resolve) => {
        this.#listeners ??= [];
        this.#listeners.push(resolve);
      })
    );
  }

  starting(): Promise<void> | undefined {
    return this.busy && !this.#presenter.instance ? this.changed() : undefined;
  }

  async settled(): Promise<void> {
    while (this.busy) await this.changed();
  }

  show(request: Request): void {
    const own = this.#request;
    if (
      own?.outer instanceof LateParent &&
      this.orphanName === request.name &&
      !this.#isOutdated() &&
      !hasOtherParams(this.node as Element, request.name, own.params, request.params)
    ) {
      own.outer.context = contextOf(request.outer);
      this.#adopt(own, own.outer.missed);
    } else {
      this.#request = request;
      this.#load(request, false);
    }
  }

  /** A new value of a prop goes to the prop. The view model was built on the other params, so it starts again. */
  paramsChanged(): void {
    const request = this.#request;
    const { instance } = this.#presenter;
    if (!request || this.#status === 'ended' || this.#status === 'loading' || !isHost(this.node)) return;
    const props = instance && propsOf(detailsOf(instance.definition).config);
    if (!instance || !updateParams(this.node, props, request.params as Params)) this.restart();
  }

  /** Starts again from the element's present props, with whatever definition its name has now. */
  restart(): void {
    if (this.#request) this.#load(this.#request, true);
  }

  /** The node has entered a document. Returns false if there is nothing to go on with. */
  resume(): boolean {
    const stopped = this.#status === 'ended' || (this.#status === 'failed' && !this.#presenter.instance);
    if (stopped && this.#request) this.#load(this.#request, this.#status === 'ended');
    else this.#moved();
    return !!this.#request;
  }

  /** The node has left the document. That ends the component, unless it is back when the task is over. */
  suspend(): void {
    if (!this.#request) this.status = 'ended';
    else if (this.#status !== 'ended') {
      later(() => {
        if (!this.node.isConnected) this.#leave();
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
      this.#presenter.cleanShadow();
    }
  }

  #moved(): void {
    this.#presenter.moved();
    if (this.node.ownerDocument === this.#document) return;
    this.#document = this.node.ownerDocument;
    // The components that bindings show inside it have no tags of their own to tell them of the new document.
    for (const mount of Mount.within(this.node)) mount.#presenter.moved();
  }

  /** The mounts inside `parent`, through shadow roots too. */
  static *within(parent: Node): Generator<Mount> {
    const { shadowRoot } = parent as Partial<Element>;
    for (const child of [...(shadowRoot?.childNodes ?? []), ...parent.childNodes]) {
      const mount = Mount.at(child);
      if (mount) yield mount;
      yield* Mount.within(child);
    }
  }

  /** Whether its name has been given another definition since it started. */
  #isOutdated(): boolean {
    const { instance } = this.#presenter;
    return (
      !!instance &&
      registrations.has(instance.name) &&
      instance.definition !== loadedDefinition(instance.name)
    );
  }

  /** `applyBindings` has reached a component that started by itself, and has given it a context. */
  #adopt(request: Request, missedContext: boolean): void {
    if (this.#status === 'shown' && !markup.value) {
      markup
        .load()
        .then(() => this.#adopt(request, missedContext))
        .catch(throwLater);
    } else if (this.#status === 'shown') {
      collectFaults(() => {
        if (missedContext) this.#presenter.renderAgain(request);
        this.#presenter.bindChildren(request);
      });
    } else if (this.#status !== 'failed' || !request.onError) {
      // It has not rendered yet. Loading it again makes the content around it wait for it.
      peekState(this.node)?.completion?.dispose();
      this.#load(request, false);
    }
  }

  #transition(name: string, outer: MountedComponent | undefined): void {
    const element = this.node as HTMLElement;
    // When the component around it ends, its markup makes room at once for what is to be bound there next.
    const isOuterRunning = (): boolean => !(outer instanceof Mount) || !!outer.#presenter.instance;
    if (element.localName === name) transitions.value?.(element, isOuterRunning);
  }

  #leave(): void {
    const { instance } = this.#presenter;
    if (!this.#request || (instance && detailsOf(instance.definition).config.keepAlive)) return;
    try {
      this.#end();
    } finally {
      this.#presenter.restore();
    }
  }

  #end(): void {
    this.#ticket++;
    this.status = 'ended';
    try {
      this.#presenter.end();
    } finally {
      peekState(this.node)?.completion?.dispose();
    }
  }

  #load(request: Request, isRestart: boolean): void {
    const { name, onError } = request;
    this.#ticket++;
    const ticket = this.#ticket;
    const fail = (error: unknown, report: (error: unknown) => void): void => {
      if (ticket === this.#ticket) {
        this.error = error;
        this.status = 'failed';
        peekState(this.node)?.completion?.dispose();
      }
      (onError ?? report)(error);
    };
    const present = (definition: ComponentDefinition | null): void => {
      if (ticket !== this.#ticket) return;
      const parts = definition && missingParts(this.node, request, definition);
      if (parts) {
        const failToLoad = (error: unknown): void => fail(nameError(error, 'component', name), reportOnce);
        parts.then(() => present(definition), failToLoad).catch(throwLater);
        return;
      }
      const around = mountsAround(this.node);
      if (isHalted(around)) {
        this.#end();
        return;
      }
      const tooDeep = haltIfTooDeep(name, around);
      if (tooDeep) {
        // Thrown from here, it would be wrapped in the words of every binding on the way out.
        fail(tooDeep, throwLater);
        return;
      }
      try {
        if (!definition) throw unknownComponent(name);
        detached(() => {
          completeParams(this.node, name, request.params);
          this.#presenter.present(request, definition, isRestart);
        });
      } catch (error) {
        fail(nameError(error, 'component', name), raise);
        return;
      }
      if (ticket !== this.#ticket) return;
      if (detailsOf(definition).config.transition === true) this.#transition(name, around.at(-1));
      this.status = 'shown';
    };

    this.status = 'loading';
    expectContent(this.node, contextOf(request.outer));
    const foreign = foreignDefinition(name);
    if (foreign) {
      present(foreign);
      return;
    }
    // A binding counts on a `synchronous` component being there when it returns.
    let isAwaited = !onError && !(request.outer instanceof LateParent);
    try {
      requestDefinition(
        name,
        (definition) =>
          isAwaited ? present(definition) : startInTurn(name, this.node, () => present(definition)),
        (error) => {
          if (ticket === this.#ticket) fail(error, reportOnce);
        },
      );
    } catch (error) {
      fail(error, raise);
      return;
    }
    isAwaited = false;
    if (this.#status === 'loading') this.#presenter.settleChildren(request, loadedDefinition(name));
  }
}
