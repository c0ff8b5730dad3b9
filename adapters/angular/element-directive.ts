import { Directive, ElementRef, HostAttributeToken, inject, type OutputRef } from '@angular/core';
import { defineElement } from '../../src/element/define-element.js';
import type { KnockonElement } from '../../src/element/knockon-element.js';
import { unlink } from '../../src/element/link.js';
import { isObservable, peek } from '../../src/signals/checks.js';

/**
 * Angular listens for a DOM event even when an output has its name, so an output that passed the event on would
 * run each handler twice. This one never emits, and is there to give `$event` its type.
 */
export const DOM_EVENT: OutputRef<never> = {
  subscribe: () => ({ unsubscribe: () => undefined }),
} as OutputRef<never>;

/** The attributes that the template spells out, without those that a server has added. */
function staticAttributesOf({ attributes }: Element): Set<string> {
  const names = Array.from(attributes, ({ name }) => name);
  return new Set(names.filter((name) => inject(new HostAttributeToken(name), { optional: true }) !== null));
}

/** The base of each tag's directive. It defines the tag, and hands the template's bindings to the element. */
@Directive()
export abstract class ElementDirective<Element extends KnockonElement> {
  /** The element itself, for a component that has found the directive by a query. */
  readonly element: Element = inject(ElementRef).nativeElement;

  /** There is none on a server, where the element is a plain one that keeps only its attributes. */
  readonly #registry = this.element.ownerDocument.defaultView?.customElements;
  readonly #elementClass: typeof KnockonElement;
  /** The static attributes that Angular has yet to repeat as inputs. */
  readonly #unrepeated = staticAttributesOf(this.element);
  /** The properties that are bound to an observable. */
  readonly #linked = new Set<string>();
  /** The last value of each property that has been bound or reported. */
  readonly #known = new Map<string, unknown>();

  constructor(tag: string, elementClass: new () => Element) {
    this.#elementClass = elementClass as unknown as typeof KnockonElement;
    if (!this.#registry) return;
    defineElement(tag, elementClass);
    // Angular has made the element already, and the browser upgrades it by itself only once it is in the page.
    this.#registry.upgrade(this.element);
  }

  protected get isOnServer(): boolean {
    return !this.#registry;
  }

  /** Gives the element the value of an input. */
  protected write(name: string, value: unknown): void {
    const attribute = this.#attributeOf(name);
    // The element has read the attribute itself, and a property does not always mean the same by that text.
    if (attribute && this.#unrepeated.delete(attribute)) return;
    if (!this.isOnServer) this.#assign(name, value);
    else if (attribute) this.#writeAttribute(attribute, peek(value));
  }

  /** The output of a two-way binding. It gives a property's value after each of the events that tell of a change. */
  protected changesOf<Value>(name: string, types: readonly string[]): OutputRef<Value> {
    const { element } = this;
    const subscribe: OutputRef<Value>['subscribe'] = (emit) => {
      const listener = (event: Event): void => {
        // A field in one of its slots has events of its own.
        if (event.target !== element) return;
        const value = Reflect.get(element, name) as Value;
        // Every `input` is an edit, but the other events may repeat one, or follow from a binding.
        if (event.type !== 'input' && this.#isKnown(name, value)) return;
        this.#known.set(name, value);
        emit(value);
      };
      for (const type of types) element.addEventListener(type, listener);
      return { unsubscribe: () => types.forEach((type) => element.removeEventListener(type, listener)) };
    };
    return { subscribe } as OutputRef<Value>;
  }

  #isKnown(name: string, value: unknown): boolean {
    return this.#known.has(name) && Object.is(value, this.#known.get(name));
  }

  #assign(name: string, value: unknown): void {
    const { element } = this;
    // A two-way binding brings each edit back, and writing it would replace the text that is being typed.
    const isEcho = this.#isKnown(name, value) && Object.is(value, Reflect.get(element, name));
    this.#known.set(name, value);
    // The new value would otherwise be written to the old observable.
    if (this.#linked.delete(name)) unlink(element, name as never);
    if (isObservable(value)) this.#linked.add(name);
    if (!isEcho) Reflect.set(element, name, value);
  }

  #attributeOf(name: string): string | undefined {
    // Lit collects a class's properties when it is first asked for its attributes.
    const { observedAttributes } = this.#elementClass;
    const { attribute } = this.#elementClass.getPropertyOptions(name);
    return observedAttributes.find((observed) => observed === attribute);
  }

  /** Lists, objects and functions are left for the browser. */
  #writeAttribute(attribute: string, value: unknown): void {
    if (value === true) this.element.setAttribute(attribute, '');
    else if (typeof value === 'string' || typeof value === 'number')
      this.element.setAttribute(attribute, String(value));
    else this.element.removeAttribute(attribute);
  }
}
