import { css, html, type PropertyValues, type TemplateResult } from 'lit';
import { onBindingEvent } from '../bindings/apply/completion.js';
import { RECEIVE_PARAMS } from '../bindings/apply/properties.js';
import { LateParent } from '../bindings/core/late-parent.js';
import { cleanNode, removeNode } from '../bindings/dom/disposal.js';
import { ownByNode, peekState, stateOf } from '../bindings/dom/node-state.js';
import type { Params } from '../bindings/parsing/params.js';
import { authoredChildren } from '../bindings/templating/authored.js';
import { onServer } from '../element/hydration/on-server.js';
import { ADOPT_NODES, DEFERRED } from '../element/hydration/server-root.js';
import { KnockonElement } from '../element/knockon-element.js';
import { property } from '../element/property.js';
import { shipped } from '../element/shipped.js';
import { detached } from '../signals/context.js';
import { reportingErrors, reportUnhandled, throwLater } from '../signals/errors.js';
import { options } from '../signals/options.js';
import { isUnknownComponent, Mount } from './lifecycle/mount.js';
import { ownParams } from './lifecycle/own-params.js';
import { playNow, wantsMotion, withdraw } from './lifecycle/transitions.js';
import { obstacleTo } from './lifecycle/unbound-markup.js';
import { pendingWork, settle } from './lifecycle/when-ready.js';
import { claimReport } from './loading/loading.js';
import { registeredOrLoaded, registrations } from './loading/registrations.js';
import { tags } from './tags/tags.js';
import { focusedIn, keepingFocus, restoreFocus } from './view/light/focus.js';
import { afterHydration, isBeingHydrated, listenForVue, nameGetters } from './view/light/hydrators.js';
import { markup, type Outer } from './view/view.js';

const FADE_IN_MS = 180;

/** The attribute of the box at the end of the shadow root, in which a server has rendered the component. @internal */
export const SERVED_VIEW = 'data-served-view';

/**
 * Shows the component that `name` says, and keeps the one before it until the new one has rendered.
 *
 * @tagname component-outlet
 * @slot loading - Shown while a component is on its way.
 * @slot error - Shown when it has failed.
 * @fires load - A component has been put on show.
 * @fires error - A component has failed. `detail` is the error.
 * @cssstate loading - A component is on its way.
 * @cssstate error - The last one asked for has failed.
 */
@shipped
export class ComponentOutlet extends KnockonElement {
  static override styles = css`
    :host(:not([hidden])) {
      display: block;
    }
  `;

  /** The component to show; nothing if it is empty. */
  @property({ type: String }) accessor name!: string | null | undefined;

  /** What the component is given. As an attribute, it is written as on the component's own tag. */
  @property({ attribute: false }) accessor params!: unknown;

  #view?: HTMLElement;
  #next?: HTMLElement;
  /** The component that a server has rendered, until it has started. It is in sight all the while. */
  #served?: HTMLElement;
  /** Whether its view is out of the document, for a framework that is hydrating its children. */
  #isYielding = false;
  #failure?: { error: unknown };
  /** Whether what it shows is not what it was last asked for. */
  #stale = false;
  #hasParams = false;
  /** Whether no loader knew the component that it was last asked for. */
  #awaitsRegistration = false;

  readonly #onRegistration = (name: string): void => {
    if (name === this.name && this.#awaitsRegistration) this.reload();
  };

  /** Whether a component is on its way. */
  get loading(): boolean {
    return !!this.#next;
  }

  /** Why the last component asked for has failed, if it has. */
  get error(): unknown {
    return this.#failure?.error;
  }

  /** Shows the component afresh, or tries again after a failure. */
  reload(): void {
    this.#stale = true;
    this.requestUpdate();
  }

  /** `params` are for the component, unless they are plainly the outlet's own two properties. @internal */
  [RECEIVE_PARAMS](params: Params): void {
    const { name, params: inner, $raw, ...others } = params;
    const areOwn = 'name' in params && !this.hasAttribute('name') && !Object.keys(others).length;
    this.#hasParams = true;
    Object.assign(this, areOwn ? { name, params: inner } : { params });
  }

  /** @internal */
  [ADOPT_NODES](root: ShadowRoot): void {
    const box = root.querySelector(`[${SERVED_VIEW}]`);
    if (!box) return;
    this.#served = box.firstElementChild as HTMLElement;
    keepingFocus(this, () => this.append(this.#served as HTMLElement));
    box.remove();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    registrations.listeners.add(this.#onRegistration);
    if (this.name && registrations.has(this.name)) this.#onRegistration(this.name);
    reportingErrors(() => this.#forward('resume'));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    registrations.listeners.delete(this.#onRegistration);
    this.#forward('suspend');
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (onServer(this)) return;
    if (!this.hasUpdated) {
      onBindingEvent(this, 'childrenComplete', () => this.requestUpdate());
      Object.defineProperties(
        this,
        nameGetters(() => this.#suspectHydration()),
      );
      if (this.firstElementChild) listenForVue();
    }
    const waits = !peekState(this)?.context && !this.#startsByItself();
    this.#stale ||= changed.has('name') || changed.has('params');
    if (this.#stale && !waits) this.#request();
    // jsdom has no internals, or has some with no states, whose ARIA members throw.
    if (!('attachInternals' in HTMLElement.prototype) || !this.internals.states) return;
    this.toggleState('loading', this.loading);
    this.toggleState('error', !!this.#failure);
    this.internals.ariaBusy = String(this.loading);
  }

  protected override render(): TemplateResult {
    const showsLoading = this.loading && !this.#served;
    return html`<div role="status"><slot name="loading" ?hidden=${!showsLoading}></slot></div>
      <div role="alert"><slot name="error" ?hidden=${!this.#failure}></slot></div>
      <slot></slot>`;
  }

  /** A framework that hydrates the page expects the outlet to have only the children that it wrote. */
  #suspectHydration(): void {
    const own = (): HTMLElement[] =>
      [...new Set([this.#view, this.#next, this.#served])].filter((view) => !!view);
    const views = own();
    if (this.#isYielding || !views.length || !isBeingHydrated(this)) return;
    const focused = focusedIn(this);
    this.#isYielding = true;
    for (const view of views) view.remove();
    afterHydration(this, !!this.firstElementChild, () => {
      this.#isYielding = false;
      this.append(...own().filter((view) => !view.parentNode));
      restoreFocus(focused);
    });
  }

  /** Whether it can do without a binding context. If so, it takes the params that are written on it. */
  #startsByItself(): boolean {
    if (options.autoStart === false || obstacleTo(this) === true) return false;
    if (this.#hasParams || !this.getAttribute('params')) return true;
    if (!markup.value) {
      const loading = markup.load().finally(() => pendingWork.delete(this));
      pendingWork.set(
        this,
        loading.then(() => this.requestUpdate(), throwLater),
      );
      return false;
    }
    const params = ownParams(this, '');
    if (params) this[RECEIVE_PARAMS](params);
    return !!params;
  }

  /** A view that is not a registered tag does not hear that it has left the document. */
  #forward(change: 'resume' | 'suspend'): void {
    for (const view of [this.#view, this.#next])
      if (view && !tags.has(view.localName)) Mount.at(view)?.[change]();
  }

  #request(): void {
    const { name, params } = this;
    this.#stale = false;
    this.#awaitsRegistration = false;
    this.#failure = undefined;
    this.#abandon();
    if (this.#served?.localName !== name) {
      this.#served?.remove();
      this.#served = undefined;
    }
    if (!name) {
      this.#swap(undefined);
      return;
    }

    if (!authoredChildren.has(this)) {
      authoredChildren.set(
        this,
        [...this.childNodes].filter((child) => child !== this.#served),
      );
      ownByNode(this, { dispose: () => this.#abandon() });
    }
    const next = this.#served ?? document.createElement(customElements.get(name) ? name : 'div');
    this.#next = next;
    const mount = Mount.at(next) ?? new Mount(next);
    stateOf(next).context = peekState(this)?.context;
    if (this.#served) next.removeAttribute(DEFERRED);
    else {
      // No slot has this name, so the component is in the document but not seen.
      next.slot = 'pending';
      this.append(next);
    }
    const outer: Outer = peekState(this)?.context ?? new LateParent();
    // The outcome is read from the mount when all has settled.
    detached(() => mount.show({ name, params: params ?? {}, outer, onError: () => undefined }));
    pendingWork.set(this, this.#finishWhenSettled(next, mount));
  }

  async #finishWhenSettled(next: HTMLElement, mount: Mount): Promise<void> {
    await settle(next, false);
    if (next === this.#next && mount.status === 'failed' && isUnknownComponent(mount.error)) {
      this.#awaitsRegistration = true;
      // A script that has yet to run may register it, so it has not failed before the page has loaded.
      await registeredOrLoaded(mount.name as string, this.ownerDocument);
      if (next === this.#next && registrations.has(mount.name as string)) {
        this.#abandon();
        this.reload();
      }
    }
    if (next === this.#next) reportingErrors(() => this.#finish(next, mount));
  }

  #abandon(): void {
    const next = this.#next;
    this.#next = undefined;
    if (next === this.#served) this.#served = undefined;
    pendingWork.delete(this);
    if (next) removeNode(next);
  }

  #finish(next: HTMLElement, { status, error }: Mount): void {
    const { CustomEvent, Event } = this.ownerDocument.defaultView ?? window;
    this.requestUpdate();
    if (status === 'failed') {
      this.#abandon();
      this.#failure = { error };
      this.#report(error);
      this.dispatchEvent(new CustomEvent('error', { detail: error }));
      return;
    }
    this.#next = undefined;
    pendingWork.delete(this);
    this.#swap(next);
    this.dispatchEvent(new Event('load'));
  }

  #report(error: unknown): void {
    const show = (): void => {
      if (!this.querySelector(':scope > [slot=error]')) console.error(error);
    };
    if (claimReport(error)) reportUnhandled(error, show);
    else show();
  }

  #swap(next: HTMLElement | undefined): void {
    const old = this.#view;
    this.#view = next;
    next?.removeAttribute('slot');
    const moves = !this.#served && wantsMotion(this);
    this.#served = undefined;
    const isEntering = next && moves && playNow(next, 'enter');
    if (!old) return;
    try {
      cleanNode(old);
    } finally {
      const leaving = moves && playNow(old, 'leave');
      if (leaving) {
        withdraw(old);
        void leaving.then(() => old.remove());
      } else {
        old.remove();
        if (moves && !isEntering) next?.animate({ opacity: [0, 1] }, FADE_IN_MS);
      }
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'component-outlet': ComponentOutlet;
  }
}
