/**
 * Passes the ARIA that a page writes on a custom element to the real control in its shadow root.
 *
 * Call `passAria(host, control, own)` after each render:
 *
 *     protected override updated(changed: PropertyValues): void {
 *       super.updated(changed);
 *       passAria(this, this.#dialog, { label: this.#heading });
 *     }
 *
 * Between renders it follows the host's attributes and reflected properties by itself, and the elements that their
 * ids point at, which may come later or be replaced. There is nothing to observe and nothing to clean up.
 *
 * It owns the control's `aria-label`, `aria-labelledby` and `aria-describedby`, so keep those out of the template.
 * Any other attribute that the template gives the control, such as a combo box's `aria-expanded`, is left alone.
 */
import type { ReactiveController, ReactiveElement } from 'lit';
import { accessibleText, elementsByIds, idsIn } from './accessible-text.js';
import { ANY_ID, IdWatch } from './id-watch.js';
import { HOST_DESCRIPTION, PASSED_BY_SERVER } from './server-aria.js';

/** What an element adds to the ARIA of its host. The elements are in the same tree as the control. */
export interface OwnAria {
  /** Names the control when the host has neither `aria-labelledby` nor `aria-label`. */
  label?: Element | null;
  /** The name when there is no other. */
  fallbackName?: string;
  /** Describes the control, ahead of what the host's `aria-describedby` points at. */
  description?: readonly Element[];
  /** Values that replace the host's, by attribute. `undefined` lets the host's through. */
  states?: Readonly<Record<string, string | undefined>>;
  /** Values for when the host has none, by attribute. */
  defaults?: Readonly<Record<string, string | undefined>>;
  /** The attributes to leave alone. */
  except?: readonly string[];
  /** Whether `<label>` elements name the host, as they do a form control. */
  labelable?: boolean;
  /** Passes the name alone, to a second element beside the control, such as a combo box's list. */
  nameOnly?: boolean;
}

/** The attributes whose value is copied. */
export const STATES = [
  'aria-current',
  'aria-description',
  'aria-expanded',
  'aria-haspopup',
  'aria-invalid',
  'aria-keyshortcuts',
  'aria-pressed',
  'aria-required',
  'aria-roledescription',
  'title',
];

/** The attributes that hold ids, which do not cross a shadow boundary, and the properties that do. */
const REFERENCES = {
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-describedby': 'ariaDescribedByElements',
  'aria-controls': 'ariaControlsElements',
  'aria-details': 'ariaDetailsElements',
  'aria-errormessage': 'ariaErrorMessageElements',
} as const;

type Reference = keyof typeof REFERENCES;

const OBSERVED = [...STATES, ...Object.keys(REFERENCES), 'aria-label', 'id'];

/** Sets an attribute, or removes it when there is no value. */
export function setAttribute(element: Element, name: string, value: unknown): void {
  if (value == null || value === false) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

function reflects(element: Element, attribute: Reference): boolean {
  return REFERENCES[attribute] in element;
}

/** Points an attribute of `target` at `elements`, or removes it when there are none. */
function refer(target: Element, attribute: Reference, elements: readonly Element[]): void {
  const root = target.getRootNode();
  if (elements.every((each) => each.id && each.getRootNode() === root)) {
    setAttribute(target, attribute, elements.map((each) => each.id).join(' ') || null);
    return;
  }
  const now = target[REFERENCES[attribute]];
  if (now?.length !== elements.length || elements.some((each, index) => each !== now[index]))
    target[REFERENCES[attribute]] = elements;
}

function hasOtherLabel(target: Element, label: Element): boolean {
  const labels = (target.getRootNode() as ShadowRoot).querySelectorAll<HTMLLabelElement>('label[for]');
  return [...labels].some((each) => each !== label && each.htmlFor === target.id);
}

/** A hidden element beside `target` that holds `text`, for a browser that has no element references. */
function noteBeside(target: Element, id: string, text: string): Element {
  const root = target.getRootNode() as ShadowRoot;
  const note =
    root.getElementById(id) ??
    root.appendChild(Object.assign(target.ownerDocument.createElement('span'), { id, hidden: true }));
  if (note.textContent !== text) note.textContent = text;
  return note;
}

/** Removes what a server wrote in place of `passAria`, which would pass for the template's own. */
function clearServerAria(target: Element): void {
  if (!target.hasAttribute(PASSED_BY_SERVER)) return;
  for (const name of [...idsIn(target, PASSED_BY_SERVER), PASSED_BY_SERVER]) target.removeAttribute(name);
  (target.getRootNode() as ShadowRoot).getElementById(HOST_DESCRIPTION)?.remove();
}

/**
 * Keeps the host from being announced as a group that has the same name as the control in it. Chromium drops a
 * labelled host whose role is `none`; WebKit ignores that role on one, and honours `generic`.
 */
function playDown(host: Element): void {
  try {
    const { internals } = host as { internals?: ElementInternals };
    if (internals) internals.role ??= navigator.vendor.startsWith('Apple') ? 'generic' : 'none';
  } catch {
    // A subclass has attached the internals and kept them to itself, so the role is its to choose.
  }
}

/** Keeps one control in step with its host. */
class AriaLink implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #observer = new MutationObserver(() => this.#sync());
  #target?: Element;
  #own: OwnAria = {};
  /** The value that it last gave each attribute, by which it tells its own from the template's. */
  readonly #written = new Map<string, string | null>();
  #watch?: IdWatch;
  #ids = new Set<string>();

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
    playDown(host);
    // No observer sees a style sheet hide part of a label, so look again when the name is about to be read out.
    host.addEventListener('focusin', this.#sync);
  }

  pass(target: Element, own: OwnAria): void {
    if (target !== this.#target) {
      this.#written.clear();
      clearServerAria(target);
    }
    this.#target = target;
    this.#own = own;
    this.#sync();
  }

  hostConnected(): void {
    this.#sync();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.#listenFor(new Set());
  }

  readonly #sync = (): void => {
    const host = this.#host;
    const target = this.#target;
    if (!target) return;
    this.#observer.disconnect();
    if (host.isConnected) {
      this.#observer.observe(host, {
        attributeFilter: OBSERVED,
      });
      this.#listenFor(this.#wantedIds());
    }
    const { states, defaults, except, nameOnly } = this.#own;
    this.#passName(target);
    if (nameOnly) return;
    if (!except?.includes('aria-describedby')) this.#passDescription(target);
    for (const name of STATES) {
      const value = states?.[name] ?? (host.getAttribute(name) || defaults?.[name]);
      if (value !== undefined || this.#written.get(name) != null)
        this.#unlessTaken(target, name, () => setAttribute(target, name, value));
    }
    for (const name of ['aria-controls', 'aria-details', 'aria-errormessage'] as const) {
      if ((host.hasAttribute(name) || this.#written.get(name) != null) && reflects(target, name))
        this.#unlessTaken(target, name, () => refer(target, name, this.#referred(name)));
    }
  };

  /** Runs `write`, unless the attribute is one that the element looks after itself. */
  #unlessTaken(target: Element, name: string, write: () => void): void {
    const now = target.getAttribute(name);
    if (this.#own.except?.includes(name) || (now !== null && now !== this.#written.get(name))) return;
    write();
    this.#written.set(name, target.getAttribute(name));
  }

  #referred(attribute: Reference): readonly Element[] {
    // Setting the property also sets the attribute, to an empty text.
    if (!this.#host.hasAttribute(attribute)) return [];
    return this.#host[REFERENCES[attribute]] ?? elementsByIds(this.#host, attribute);
  }

  #labels(): Element[] {
    const host = this.#host;
    const explicit = (host.id && this.#watch?.labelsFor(host.id)) || [];
    return [...explicit, host.closest('label:not([for])')]
      .filter((label): label is HTMLLabelElement => (label as HTMLLabelElement | null)?.control === host)
      .sort((one, other) => (one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  }

  #passName(target: Element): void {
    const host = this.#host;
    const { label, fallbackName, labelable, except } = this.#own;
    const ownsText = !except?.includes('aria-label');
    const given = host.ariaLabel?.trim();
    const referred = this.#referred('aria-labelledby');
    const outer = referred.length || given || !labelable ? referred : this.#labels();
    if (!outer.length) {
      // WebKit joins all the `<label>` elements of a control, whatever `aria-labelledby` says, unless it has text.
      const ownText = label && hasOtherLabel(target, label) ? this.#textOf([label]) : '';
      if (ownsText) setAttribute(target, 'aria-label', given || ownText || fallbackName);
      refer(target, 'aria-labelledby', label && !given ? [label] : []);
      return;
    }
    // A field's own label is on show beside it, so it stays a part of the name.
    const labels = label && labelable ? [...outer, label] : outer;
    // A host that points at itself means the name that it would otherwise have.
    const text = labels
      .map((each) =>
        each === host
          ? given || this.#textOf(this.#labels())
          : this.#textOf([each], each !== label && !!referred.length),
      )
      .filter(Boolean)
      .join(' ');
    // The text goes along with the references: WebKit misses changes to a referenced `<label>`, and test tools read it.
    if (ownsText) setAttribute(target, 'aria-label', text || given || fallbackName);
    // A reference to a label around a field would make screen readers read out the field's content too.
    const surrounds = outer.some((each) => (labelable ? each.contains(host) : each === host));
    if (reflects(target, 'aria-labelledby') && !surrounds) refer(target, 'aria-labelledby', labels);
    else refer(target, 'aria-labelledby', ownsText ? [] : [noteBeside(target, 'host-name', text)]);
  }

  #passDescription(target: Element): void {
    let outer = this.#referred('aria-describedby');
    if (outer.length && !reflects(target, 'aria-describedby'))
      outer = [noteBeside(target, HOST_DESCRIPTION, this.#textOf(outer, true))];
    refer(target, 'aria-describedby', [...(this.#own.description ?? []), ...outer]);
  }

  /** The text of `elements`, which it follows from now on. */
  #textOf(elements: readonly Element[], isReferred = false): string {
    for (const each of elements) this.#follow(each);
    return elements
      .map((each) => accessibleText(each, { leftOut: this.#host, onLeave: this.#follow, isReferred }))
      .join(' ');
  }

  readonly #follow = (node: Node): void => {
    if (!this.#host.isConnected) return;
    // Attributes in a shadow root are not followed, or two controls in one label would wake each other for ever.
    const attributes = node.nodeType === Node.ELEMENT_NODE;
    this.#observer.observe(node, { subtree: true, childList: true, characterData: true, attributes });
  };

  #wantedIds(): Set<string> {
    const host = this.#host;
    const ids = new Set(this.#own.labelable && host.id ? [host.id] : []);
    for (const attribute of Object.keys(REFERENCES) as Reference[]) {
      if (!host.hasAttribute(attribute)) continue;
      for (const id of idsIn(host, attribute)) ids.add(id);
      // An empty attribute stands for references that were set as elements. Those show once they are in the page.
      if (host.getAttribute(attribute) === '' && !this.#referred(attribute).length) ids.add(ANY_ID);
    }
    return ids;
  }

  #listenFor(ids: Set<string>): void {
    const watch = ids.size ? IdWatch.of(this.#host.getRootNode()) : undefined;
    for (const id of ids) watch?.add(id, this.#sync);
    for (const id of this.#ids)
      if (watch !== this.#watch || !ids.has(id)) this.#watch?.delete(id, this.#sync);
    this.#watch = watch;
    this.#ids = ids;
  }
}

const controlLinks = /* @__PURE__ */ new WeakMap<Element, AriaLink>();
const nameLinks = /* @__PURE__ */ new WeakMap<Element, AriaLink>();

/** Gives `target`, the one real control in the shadow root of `host`, the host's ARIA, merged with `own`. */
export function passAria(host: ReactiveElement, target: Element, own: OwnAria = {}): void {
  const links = own.nameOnly ? nameLinks : controlLinks;
  const link = links.get(host) ?? new AriaLink(host);
  links.set(host, link);
  link.pass(target, own);
}
