import { componentError } from '../../bindings/core/fault-messages.js';
import { announceTakeover } from '../../bindings/dom/tag-changes.js';
import { onServer } from '../../element/hydration/on-server.js';
import { REGISTERED, RETIRED, type Seat } from '../../element/tag-protocol.js';
import { reportingErrors } from '../../signals/errors.js';
import { constructOnto, keepName, placeholder, type ElementClass } from './construct.js';
import { assignedTo, muffle, retire, type ShippedElement } from './retire.js';
import { Tag, type TagListener } from './tag.js';

function elementsNamed(name: string, root: ParentNode): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>('*')].flatMap((element) => [
    ...(element.localName === name ? [element] : []),
    ...(element.shadowRoot ? elementsNamed(name, element.shadowRoot) : []),
  ]);
}

/** Whether two classes have a base below `KnockonElement` in common. Its private fields fit on an object only once. */
function shareFields(shipped: ElementClass, other: ElementClass): boolean {
  let base = shipped.prototype as object;
  while ('signals' in Object.getPrototypeOf(Object.getPrototypeOf(base)))
    base = Object.getPrototypeOf(base) as object;
  return Object.prototype.isPrototypeOf.call(base, other.prototype as object);
}

/** Puts a new element of the same tag in the place of one that cannot change its class. */
function replace(element: HTMLElement): HTMLElement {
  const fresh = document.importNode(element, false);
  fresh.append(...element.childNodes);
  element.replaceWith(fresh);
  return fresh;
}

/** A shipped tag that a component has taken, until the component is unregistered. */
export class TakenTag extends Tag {
  readonly #name: string;
  readonly #shipped: ElementClass;
  readonly #seat: Seat;
  /** The elements that are the component's and no longer the shipped class's. */
  readonly #taken = new WeakSet<HTMLElement>();
  /** A shipped element that nothing has touched, to compare others with. */
  readonly #blank: ShippedElement;
  #willBeControl = false;

  constructor(name: string, shipped: ElementClass, seat: Seat, listener: TagListener) {
    const { observedAttributes = [], formAssociated = false } = shipped;
    super(name, { observedAttributes, formAssociated }, listener);
    this.#name = name;
    this.#shipped = shipped;
    this.#seat = seat;
    this.#blank = new shipped() as ShippedElement;
    const { route } = seat;
    seat.route = (element, callback, args) =>
      this.#route(element, callback, args) || !!route?.(element, callback, args);
  }

  /** Makes the tag's elements, those in the page too, instances of `implementation`. */
  take(implementation: ElementClass | undefined, formAssociated: boolean, registered: () => unknown): void {
    if (formAssociated && !this.#shipped.formAssociated) {
      throw componentError(
        this.#name,
        `a form control cannot take the place of Knockon's <${this.#name}>, which is none; register it first, or choose another name.`,
      );
    }
    this.#willBeControl = formAssociated;
    this.implement(implementation);
    Reflect.set(this.#shipped, REGISTERED, registered);
    if (implementation === this.#shipped) return;
    this.#seat.create = this.#create;
    if (onServer(this.#blank)) return;
    for (const element of elementsNamed(this.#name, document)) reportingErrors(() => this.#claim(element));
    // By then the registration is complete.
    queueMicrotask(() => announceTakeover(this.#name));
  }

  /** New elements are shipped ones again. */
  release(): void {
    this.#seat.create = undefined;
    Reflect.deleteProperty(this.#shipped, REGISTERED);
  }

  override upgrade(element: HTMLElement): boolean {
    if (!this.#taken.has(element)) return this.#claim(element);
    if (element instanceof placeholder() && RETIRED in element)
      muffle(element, this.implementation.prototype as object);
    return super.upgrade(element);
  }

  readonly #create = (): HTMLElement => {
    if (onServer(this.#blank)) return keepName(new this.implementation(), this.#name);
    const element = Reflect.construct(HTMLElement, [], this.#shipped) as HTMLElement;
    this.#taken.add(element);
    constructOnto(element, this.implementation);
    this.watchAttributes(element);
    return element;
  };

  #route(element: HTMLElement, callback: string, args: unknown[]): boolean {
    if (!this.#taken.has(element)) return callback === 'connectedCallback' && this.#claim(element, false);
    // The browser reports the attributes that the shipped class asked for.
    const isUnasked =
      callback === 'attributeChangedCallback' &&
      !(element.constructor as ElementClass).observedAttributes?.includes(args[0] as string);
    if (!isUnasked) this.hear(element, callback, args);
    return true;
  }

  /** Makes a shipped element the component's, and says whether it did. */
  #claim(element: HTMLElement, wasConnected = element.isConnected): boolean {
    if (this.#seat.create !== this.#create || element.constructor !== this.#shipped) return false;
    if (this.#taken.has(element)) return false;
    const shipped = element as ShippedElement;
    const assigned = assignedTo(shipped, this.#blank);
    const { implementation } = this;
    let successor = element;
    if (implementation === placeholder() ? this.#willBeControl : shareFields(this.#shipped, implementation)) {
      successor = replace(element);
    } else {
      if (wasConnected) shipped.disconnectedCallback();
      retire(shipped, this.#blank);
      this.#taken.add(element);
      if (element.isConnected) this.hear(element, 'connectedCallback', []);
      else this.upgrade(element);
    }
    for (const [name, value] of assigned)
      if (name in successor && !(name in HTMLElement.prototype)) Reflect.set(successor, name, value);
    return true;
  }
}
