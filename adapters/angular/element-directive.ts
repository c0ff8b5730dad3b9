import { Directive, ElementRef, inject, type OutputRef } from '@angular/core';
import { defineElement } from '../../src/element/define-element.js';
import type { KnockonElement } from '../../src/element/knockon-element.js';
import { unlink } from '../../src/element/link.js';
import { isObservable, peek } from '../../src/signals/checks.js';
import { TagAttributes } from './tag-attributes.js';

/**
 * Angular listens for a DOM event even when an output has its name, so an output that passed the event on would
 * run each handler twice. This one never emits, and is there to give `$event` its type.
 */
export const DOM_EVENT: OutputRef<never> = {
  subscribe: () => ({ unsubscribe: () => undefined }),
} as OutputRef<never>;

/** What a directive knows of its tag. */
export interface TagDescription {
  tag: string;
  /** The class to define it with. A registered component has none, and its module defines the tag. */
  elementClass?: CustomElementConstructor;
  /** The attribute of each property that has one. A server has no class to ask, and nor has a lazy component. */
  attributes: Readonly<Record<string, string>>;
}

/** The base of each tag's directive. It defines the tag, and hands the template's bindings to the element. */
@Directive()
export abstract class ElementDirective<Element extends EventTarget> {
  readonly #host: HTMLElement = inject(ElementRef).nativeElement;

  /** The element itself, for a component that has found the directive by a query. */
  readonly element = this.#host as EventTarget as Element;

  /** There is none on a server, where the element is a plain one that keeps only its attributes. */
  readonly #registry = this.#host.ownerDocument.defaultView?.customElements;
  readonly #attributes: TagAttributes;
  /** The properties that are bound to an observable. */
  readonly #linked = new Set<string>();
  /** The last value of each property that has been bound or reported. */
  readonly #known = new Map<string, unknown>();

  constructor({ tag, elementClass, attributes }: TagDescription) {
    this.#attributes = new TagAttributes(this.#host, attributes);
    if (!this.#registry) return;
    if (elementClass) defineElement(tag, elementClass);
    // Angular has made the element already, and the browser upgrades it by itself only once it is in the page.
    this.#registry.upgrade(this.#host);
  }

  protected get isOnServer(): boolean {
    return !this.#registry;
  }

  /** Gives the element the value of an input. */
  protected write(name: string, value: unknown): void {
    // A property does not always mean the same by the text of its attribute.
    if (this.#attributes.isRepeatedBy(name, value)) return;
    if (this.isOnServer) this.#attributes.write(name, peek(value));
    else this.#assign(name, value);
  }

  /** The output of a two-way binding. It gives a property's value after each of the events that tell of a change. */
  protected changesOf<Value>(name: string, types: readonly string[]): OutputRef<Value> {
    return this.#outputOf(types, (event, emit) => {
      // A field in one of its slots has events of its own.
      if (event.target !== this.#host) return;
      const value = Reflect.get(this.#host, name) as Value;
      // Every `input` is an edit, but the other events may repeat one, or follow from a binding.
      if (event.type !== 'input' && this.#isKnown(name, value)) return;
      this.#known.set(name, value);
      emit(value);
    });
  }

  /** The output for an event whose own name a template cannot write, such as `acme:pick`. */
  protected eventsOf<Type>(type: string): OutputRef<Type> {
    return this.#outputOf([type], (event, emit) => emit(event as Type));
  }

  #outputOf<Value>(
    types: readonly string[],
    hear: (event: Event, emit: (value: Value) => void) => void,
  ): OutputRef<Value> {
    const subscribe: OutputRef<Value>['subscribe'] = (emit) => {
      const listener = (event: Event): void => hear(event, emit);
      for (const type of types) this.#host.addEventListener(type, listener);
      return { unsubscribe: () => types.forEach((type) => this.#host.removeEventListener(type, listener)) };
    };
    return { subscribe } as OutputRef<Value>;
  }

  #isKnown(name: string, value: unknown): boolean {
    return this.#known.has(name) && Object.is(value, this.#known.get(name));
  }

  #assign(name: string, value: unknown): void {
    const element = this.#host;
    // A two-way binding brings each edit back, and writing it would replace the text that is being typed.
    const isEcho = this.#isKnown(name, value) && Object.is(value, Reflect.get(element, name));
    this.#known.set(name, value);
    // The new value would otherwise be written to the old observable.
    if (this.#linked.delete(name)) unlink(element as KnockonElement, name as never);
    if (isObservable(value)) this.#linked.add(name);
    if (!isEcho) Reflect.set(element, name, value);
  }
}
