import { LitElement, supportsAdoptingStyleSheets, type PropertyValues } from 'lit';
import { detached } from '../signals/context.js';
import { defineOwn } from '../signals/define-own.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import { nameError } from '../signals/error-names.js';
import { reportingErrors } from '../signals/errors.js';
import { Tracker } from '../signals/tracker.js';
import type { Observable } from '../signals/types.js';
import { warn } from '../signals/warn.js';
import { makeSignal, RENDER_TRACKER } from './accessors.js';
import { adoptStyles } from './adopt-styles.js';
import { cellOf, cellsOf } from './cell.js';
import { takeClassFields } from './class-fields.js';
import { declare, knockonOptionsOf, type PropDeclaration, type PropDeclarations } from './declaration.js';
import { onServer } from './hydration/on-server.js';
import { litHasSupport, rootPartOf, serverRootOf, takeOver } from './hydration/server-root.js';
import { isBeingParsed, isHeld, waitWhile } from './hydration/waiting.js';
import { booleanType, spellsFalse } from './prop-type.js';
import { decoratedProperties } from './property.js';
import { inChain, nextInChain } from './render-chain.js';
import { warnOfGlobalBooleans, warnOfReading } from './text-warnings.js';

/** The place of its next render in a chain. A private field would not exist yet when Lit's constructor asks for one. */
const PLACE_IN_CHAIN = /* @__PURE__ */ Symbol();

/**
 * What would be private fields. Those can be put on an object only once, and a shipped element whose tag a component
 * takes is constructed a second time.
 */
const OWN = /* @__PURE__ */ Symbol();

interface OwnState {
  signals?: object;
  internals?: ElementInternals;
  /** The shadow root that holds the class's styles, unless a subclass has made its own render root. */
  styledRoot?: ShadowRoot;
  /** The document whose sheets that root was last given. */
  styledFor?: Document;
  /** Whether the last render read observables that it has stopped following, because it is disconnected. */
  mayBeStale?: boolean;
}

/** The names of the properties that `Element` adds to the base class. */
export type PropertyName<Element> = Exclude<keyof Element, keyof LitElement | 'signals'>;

export type Signals<Element> = { readonly [Name in PropertyName<Element>]: Observable<Element[Name]> };

/** A Lit element whose properties are signals, and whose `render()` follows the observables that it reads. */
export class KnockonElement extends LitElement {
  /** Each entry is what `@property` takes: Lit's options, our own, or just a type. */
  declare static properties: PropDeclarations;

  /** Whether its elements are given internals as they are made. @internal */
  static usesInternals = true;

  /** @internal */
  protected static override finalize(): void {
    if (Object.hasOwn(this, 'finalized')) return;
    const own: Record<PropertyKey, PropDeclaration | undefined> = {
      ...(Object.hasOwn(this, 'properties') && this.properties),
      ...decoratedProperties(this),
    };
    for (const name of Reflect.ownKeys(own)) own[name] = declare(name, own[name]);
    Object.defineProperty(this, 'properties', { value: own, writable: true });
    super.finalize();
    const inherited = (Object.getPrototypeOf(this) as typeof LitElement).elementProperties;
    for (const [name, options] of this.elementProperties) {
      if (inherited.get(name) !== options) makeSignal(this.prototype, name, knockonOptionsOf(options));
    }
  }

  static {
    // Defined here and declared as a field, because TypeScript lets no subclass put a field in place of an accessor.
    Object.defineProperty(this.prototype, 'internals', {
      configurable: true,
      get(this: KnockonElement): ElementInternals {
        return attachedInternals(this);
      },
      set(this: KnockonElement, value: unknown): void {
        defineOwn(this, 'internals', value);
      },
    });
  }

  /** The element's `ElementInternals`. */
  declare protected internals: ElementInternals;
  /** @internal */
  declare [RENDER_TRACKER]: Tracker | undefined;
  /** @internal */
  declare [PLACE_IN_CHAIN]: number;
  /** @internal */
  readonly [OWN]: OwnState = {};

  constructor() {
    super();
    if (!(this.constructor as typeof KnockonElement).usesInternals) return;
    try {
      // This cannot wait for the first use: the browser refuses it in a document that does not define the tag.
      this[OWN].internals = super.attachInternals();
    } catch {
      // A server has no internals, and a class may disable them. Code that does use them meets the error then.
    }
  }

  /** The observable of each reactive property. */
  get signals(): Signals<this> {
    takeClassFields(this);
    if (!this[OWN].signals) {
      this[OWN].signals = {};
      for (const name of (this.constructor as typeof KnockonElement).elementProperties.keys()) {
        Object.defineProperty(this[OWN].signals, name, {
          enumerable: true,
          get: () => cellOf(this, name).signal,
        });
      }
    }
    return this[OWN].signals as Signals<this>;
  }

  /** Gives the same object at every call, where the browser would throw: a base class may have called it first. @internal */
  override attachInternals(): ElementInternals {
    this[OWN].internals ??= super.attachInternals();
    return this[OWN].internals;
  }

  /** Turns a custom state, `:state(name)` in CSS, on or off. */
  protected toggleState(name: string, on: boolean): void {
    // jsdom has no custom states.
    const { states } = attachedInternals(this) as Partial<ElementInternals>;
    states?.[on ? 'add' : 'delete'](name);
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const given = this.shadowRoot ?? this[OWN].internals?.shadowRoot;
    if (given && (serverRootOf(this, given) || isBeingParsed(this))) {
      this[OWN].styledRoot = given;
      // A policy may have blocked the server's `<style>`.
      restoreStyles(this);
      return given;
    }
    if (!supportsAdoptingStyleSheets) return super.createRenderRoot();
    const { shadowRootOptions } = this.constructor as typeof KnockonElement;
    if (this.ownerDocument === document) {
      this[OWN].styledRoot = super.createRenderRoot() as ShadowRoot;
      this[OWN].styledFor = document;
    } else {
      // Lit would adopt the sheets of its own document, which throws in any other.
      this[OWN].styledRoot = this.shadowRoot ?? this.attachShadow(shadowRootOptions);
      restoreStyles(this);
    }
    return this[OWN].styledRoot;
  }

  /** @internal */
  override attributeChangedCallback(attribute: string, old: string | null, text: string | null): void {
    takeClassFields(this);
    super.attributeChangedCallback(attribute, old, text);
    if (!text || !(DEV_MODE || spellsFalse(text))) return;
    for (const [name, options] of (this.constructor as typeof KnockonElement).elementProperties) {
      const declaration = knockonOptionsOf(options);
      if (declaration.attribute !== attribute) continue;
      const value = detached(() => this[name as keyof this]);
      if (DEV_MODE) warnOfReading(this.localName, attribute, declaration, text, value);
      // Styles select on the presence of a reflected boolean, so one that spells false has to go.
      if (declaration.reflect && declaration.type?.test === booleanType.test && !value)
        this.requestUpdate(name);
    }
  }

  override connectedCallback(): void {
    takeClassFields(this);
    restoreStyles(this);
    super.connectedCallback();
    tellDirectives(this);
    cellsOf(this)?.forEach((cell) => cell.connect());
    if (this[OWN].mayBeStale) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cellsOf(this)?.forEach((cell) => cell.disconnect());
    stopTracking(this);
  }

  /** @internal */
  override requestUpdate(...args: Parameters<LitElement['requestUpdate']>): void {
    if (!this.isUpdatePending) {
      const place = nextInChain(this.localName);
      if (place === undefined) return;
      this[PLACE_IN_CHAIN] = place;
    }
    super.requestUpdate(...args);
  }

  /** Lit calls this for the updates that nobody has called `performUpdate` for. @internal */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- Lit's signature, which subclasses override
  protected override scheduleUpdate(): void | Promise<unknown> {
    const update = (): ReturnType<LitElement['scheduleUpdate']> =>
      reportingErrors(() => super.scheduleUpdate());
    return !this.hasUpdated && isHeld(this) ? waitWhile(this, isHeld).then(update) : update();
  }

  /** @internal */
  protected override performUpdate(): void {
    takeClassFields(this);
    const tag = this.localName;
    if (!this.hasUpdated) keepDefaultsUnreflected(this);
    const update = (): void => inChain(tag, this[PLACE_IN_CHAIN], () => super.performUpdate());
    try {
      if (this.hasUpdated || !this.isUpdatePending || onServer(this)) update();
      else takeOver(this, update);
    } catch (error) {
      // As in Lit, `updateComplete` rejects with the very value that was thrown.
      throw error instanceof Error ? nameError(error, 'element', tag) : error;
    }
  }

  protected override update(changed: PropertyValues): void {
    if (!this.hasUpdated) beforeFirstRender(this);
    this[OWN].mayBeStale = false;
    try {
      this[RENDER_TRACKER] ??= new Tracker(() => this.requestUpdate());
      this[RENDER_TRACKER].observe(() => super.update(changed));
    } finally {
      if (!this.isConnected) stopTracking(this);
    }
  }
}

/** Not `element.attachInternals()`, which a subclass may have overridden in terms of `internals`. */
function attachedInternals(element: KnockonElement): ElementInternals {
  return KnockonElement.prototype.attachInternals.call(element);
}

/** A move to another document takes the adopted styles away, even if the element is moved back at once. */
function restoreStyles(element: KnockonElement): void {
  const root = element[OWN].styledRoot;
  if (!root) return;
  // Sheets that the element or the page has put in place of the class's are left alone while they are still there.
  if (element.ownerDocument === element[OWN].styledFor && root.adoptedStyleSheets?.length) return;
  element[OWN].styledFor = element.ownerDocument;
  adoptStyles(root, (element.constructor as typeof KnockonElement).elementStyles);
}

/** With Lit's hydration support on the page, `LitElement` no longer tells its directives when it comes and goes. */
function tellDirectives(element: KnockonElement): void {
  if (litHasSupport())
    rootPartOf(element.renderOptions.renderBefore ?? element.renderRoot)?.setConnected(element.isConnected);
}

function stopTracking(element: KnockonElement): void {
  tellDirectives(element);
  const tracker = element[RENDER_TRACKER];
  element[OWN].mayBeStale ||= !!tracker?.deps;
  tracker?.dispose();
  element[RENDER_TRACKER] = undefined;
}

/**
 * The first update reflects the value of every accessor that has not been reported as changed, even if that is a
 * `default` which `useDefault` keeps out of the attribute. So those are reported here, without reflection.
 */
function keepDefaultsUnreflected(element: KnockonElement): void {
  for (const [name, options] of (element.constructor as typeof KnockonElement).elementProperties) {
    const { reflect, reflectsAtOnce, default: fallback } = knockonOptionsOf(options);
    if (reflect && !reflectsAtOnce && fallback !== undefined) element.requestUpdate(name, undefined, {});
  }
}

/** Styles select on a reflected attribute, so it has to show a default too, and spell a keyword our way. @internal */
export function reflectDefaults(element: KnockonElement): void {
  for (const [name, declaration] of (element.constructor as typeof KnockonElement).elementProperties) {
    if (knockonOptionsOf(declaration).reflectsAtOnce) element.requestUpdate(name);
  }
}

function beforeFirstRender(element: KnockonElement): void {
  reflectDefaults(element);
  if (!DEV_MODE) return;
  warnOfGlobalBooleans(element);
  for (const [name, declaration] of (element.constructor as typeof KnockonElement).elementProperties) {
    if (knockonOptionsOf(declaration).required && element[name as keyof KnockonElement] == null)
      warn(element.localName, `${String(name)} is required; set the attribute or the property.`);
  }
}
