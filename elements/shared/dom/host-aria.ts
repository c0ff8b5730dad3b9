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

/** What an element adds to the ARIA of its host. The elements are in its shadow root, and need ids. */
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
}

/** The attributes whose value is copied. */
const STATES = [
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

const CONTENT = { subtree: true, childList: true, characterData: true, attributes: true };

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
  if (elements.every((each) => each.getRootNode() === root)) {
    setAttribute(target, attribute, elements.map((each) => each.id).join(' ') || null);
    return;
  }
  const now = target[REFERENCES[attribute]];
  if (now?.length !== elements.length || elements.some((each, index) => each !== now[index]))
    target[REFERENCES[attribute]] = elements;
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
  /** Holds the text of the page's description, in a browser that has no element references. */
  #note?: HTMLElement;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
    // No observer sees a style sheet hide part of a label, so look again when the name is about to be read out.
    host.addEventListener('focusin', this.#sync);
  }

  pass(target: Element, own: OwnAria): void {
    if (target !== this.#target) this.#written.clear();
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
        attributeFilter: [...STATES, ...Object.keys(REFERENCES), 'aria-label', 'id'],
      });
      this.#listenFor(this.#wantedIds());
    }
    const { states, defaults, except } = this.#own;
    this.#passName(target);
    if (!except?.includes('aria-describedby')) this.#passDescription(target);
    for (const name of STATES) {
      this.#unlessTaken(target, name, () =>
        setAttribute(target, name, states?.[name] ?? (host.getAttribute(name) || defaults?.[name])),
      );
    }
    for (const name of ['aria-controls', 'aria-details', 'aria-errormessage'] as const) {
      if (reflects(target, name))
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
    return this.#host[REFERENCES[attribute]] ?? elementsByIds(this.#host, attribute);
  }

  #labels(): Element[] {
    const host = this.#host;
    const explicit = (host.id && this.#watch?.labelsFor(host.id)) || [];
    const wrapping = host.closest<HTMLLabelElement>('label:not([for])');
    return [...explicit, wrapping].filter((label): label is HTMLLabelElement => label?.control === host);
  }

  #passName(target: Element): void {
    const host = this.#host;
    const { label, fallbackName, labelable, except } = this.#own;
    const given = host.ariaLabel?.trim();
    let outer = this.#referred('aria-labelledby');
    if (!outer.length && !given && labelable) outer = this.#labels();
    let labels = label && !given ? [label] : [];
    if (outer.length) labels = label && labelable ? [...outer, label] : [...outer];
    const text = outer.length ? this.#textOf(labels) : given || (label ? null : fallbackName);
    if (!except?.includes('aria-label')) setAttribute(target, 'aria-label', text || null);
    // A reference to a label around the host would make screen readers read out the host's content too.
    const byText = !reflects(target, 'aria-labelledby') || outer.some((each) => each.contains(host));
    refer(target, 'aria-labelledby', outer.length && byText ? [] : labels);
  }

  #passDescription(target: Element): void {
    let outer = this.#referred('aria-describedby');
    if (outer.length && !reflects(target, 'aria-describedby')) {
      this.#note ??= Object.assign(target.ownerDocument.createElement('span'), {
        id: 'host-description',
        hidden: true,
      });
      this.#note.textContent = this.#textOf(outer);
      target.getRootNode().appendChild(this.#note);
      outer = [this.#note];
    }
    refer(target, 'aria-describedby', [...(this.#own.description ?? []), ...outer]);
  }

  /** The text of `elements`, which it follows from now on. */
  #textOf(elements: readonly Element[]): string {
    if (this.#host.isConnected) for (const each of elements) this.#observer.observe(each, CONTENT);
    return elements
      .map((each) => accessibleText(each, this.#host))
      .join(' ')
      .trim();
  }

  #wantedIds(): Set<string> {
    const host = this.#host;
    const ids = new Set(this.#own.labelable && host.id ? [host.id] : []);
    for (const attribute of Object.keys(REFERENCES) as Reference[]) {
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

const links = /* @__PURE__ */ new WeakMap<Element, AriaLink>();

/** Gives `target`, the one real control in the shadow root of `host`, the host's ARIA, merged with `own`. */
export function passAria(host: ReactiveElement, target: Element, own: OwnAria = {}): void {
  const link = links.get(host) ?? new AriaLink(host);
  links.set(host, link);
  link.pass(target, own);
}
