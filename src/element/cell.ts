import type { ReactiveElement } from 'lit';
import { isWritableObservable, peek } from '../signals/checks.js';
import { detached } from '../signals/context.js';
import { describe } from '../signals/describe.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import { equalPrimitives } from '../signals/extenders/notify.js';
import { isInGraph, subscribeTo } from '../signals/foreign.js';
import { observableMethods } from '../signals/observable.js';
import { differs, VALUE, type Handle } from '../signals/source.js';
import type { Observable, ReadonlyObservable, Subscription } from '../signals/types.js';
import { warn } from '../signals/warn.js';
import { convert, knockonOptionsOf, Refusal, type Declaration } from './declaration.js';

type Host = ReactiveElement & Record<PropertyKey, unknown>;

/** A validated observable subscribes for a form control itself, so that it can pass on its message too. */
export interface Linkable {
  _link?(changed: () => void, host: Host, name: PropertyKey): Subscription | undefined;
}

function assignment(name: PropertyKey, { given, attribute }: Refusal): string {
  return attribute ? `${attribute}="${given as string}"` : `.${String(name)} = ${describe(given)}`;
}

export function refuse(host: ReactiveElement, name: PropertyKey, refusal: Refusal): void {
  if (!DEV_MODE) return;
  warn(
    host.localName,
    `${assignment(name, refusal)}: expected ${refusal.expected}`,
    `; keeping ${describe(detached(() => (host as Host)[name]))}.`,
  );
}

/** Where an element keeps its cells. */
const CELLS = /* @__PURE__ */ Symbol();
const cellsBySignal = /* @__PURE__ */ new WeakMap<object, Cell>();

/** The observable side of one property of one element: its signal and its link. Most properties never need it. */
export class Cell {
  /** The observable that the property is linked to. */
  declare source?: ReadonlyObservable;
  /** True while a value is on its way to the property's own setter. */
  storing = false;
  /** The element's own copy of the default. */
  declare fallback?: unknown;
  /** Called when the property has been linked to another source, or to none, before it takes the new value. */
  declare relinked?: (cell: Cell) => void;
  /** Called before the signal announces a change inside the value that it has. */
  declare mutated?: () => void;

  readonly #host: Host;
  readonly #name: PropertyKey;
  readonly #declaration: Declaration;
  #signal?: Observable & Handle;
  #subscription?: Subscription;
  /** The source's value when it was last taken. */
  #seen?: unknown;
  /** Whether the property was written to since then, and the link is one-way. */
  #overridden = false;
  /** Whether a view model follows the signal, and so needs the link also while the element is out of the document. */
  #held = false;

  constructor(host: ReactiveElement, name: PropertyKey) {
    this.#host = host as Host;
    this.#name = name;
    this.#declaration = knockonOptionsOf(
      (host.constructor as typeof ReactiveElement).getPropertyOptions(name),
    );
  }

  get signal(): Observable {
    if (this.#signal) return this.#signal;
    const host = this.#host;
    const name = this.#name;
    const read = (): unknown => {
      // Knockout's own computeds see only the reading of its own observables.
      if (this.#held && this.source && !isInGraph(this.source)) this.source();
      return host[name];
    };
    const signal = function (this: unknown, ...values: unknown[]): unknown {
      if (!values.length) return read();
      host[name] = values[0];
      return this;
    } as Observable & Handle;
    Object.setPrototypeOf(signal, observableMethods);
    cellsBySignal.set(signal, this);
    signal.peek = (): unknown => detached(() => host[name]);
    signal[VALUE] = signal.peek();
    signal.valueWillMutate = (): void =>
      (this.source as Partial<Observable> | undefined)?.valueWillMutate?.();
    // A change inside the value has to reach the element and the linked source, as well as the subscribers.
    signal.valueHasMutated = (): void => {
      const source = this.source as Partial<Observable> | undefined;
      const value = signal.peek();
      // What has changed may be a default, or an object that was read from text. The source does not hold those.
      if (typeof value === 'object' && isWritableObservable(source) && !Object.is(peek(source), value)) {
        host[name] = value;
        return;
      }
      source?.valueHasMutated?.();
      if (!(this.#subscription && source?.valueHasMutated)) this.#store(value);
    };
    this.#signal = signal;
    return signal;
  }

  /** The property's value: `stored`, unless the source has changed and has not notified yet. */
  read(stored: unknown): unknown {
    if (!this.source || this.storing) return stored;
    const latest = peek(this.source);
    if (Object.is(latest, this.#seen)) return stored;
    const value = detached(() => convert(this.#declaration, latest));
    return value instanceof Refusal ? stored : value;
  }

  /** Assigns a value that has passed its type, through the link if there is one. */
  write(value: unknown, setter: (value: unknown) => void): void {
    const { source } = this;
    if (!source) {
      this.#store(value, setter);
      return;
    }
    // Skip a write of the value that the property already has, so that the model keeps its own form of it.
    const notifiesAlways = this.#signal?.equalityComparer === null;
    if (!notifiesAlways && equalPrimitives(value, this.#host[this.#name])) return;
    if (isWritableObservable(source)) {
      (source as Observable)(value);
      // In a batch, or if the source is rate-limited, the subscription has not been told yet.
      if (!Object.is(peek(source), this.#seen)) this.#pull();
    } else {
      this.#seen = peek(source);
      this.#overridden = true;
      this.#store(value, setter);
    }
  }

  link(source: ReadonlyObservable | undefined): void {
    if (source === this.source) return;
    // A source that gets its value from this property is in step already, and the link would be a cycle.
    for (let next = source; next; next = cellsBySignal.get(next)?.source) if (next === this.#signal) return;
    if (!source) this.#catchUp();
    this.#unsubscribe();
    this.source = source;
    this.#overridden = false;
    this.relinked?.(this);
    if (this.#held || this.#host.isConnected) this.connect();
    else this.#pull();
    this.#host.requestUpdate();
  }

  /** Keeps the link live, wherever the element is, until `dispose` is called. */
  hold(): this {
    this.#held = true;
    this.connect();
    return this;
  }

  /** Ends the hold. */
  dispose(): void {
    this.#held = false;
    if (!this.#host.isConnected) this.#unsubscribe();
  }

  connect(): void {
    const { source } = this;
    if (!source || this.#subscription) return;
    const pull = (): void => this.#pull();
    this.#subscription =
      detached(() => (source as Linkable)._link?.(pull, this.#host, this.#name)) ?? subscribeTo(source, pull);
    this.#catchUp();
  }

  disconnect(): void {
    if (!this.#held) this.#unsubscribe();
  }

  #unsubscribe(): void {
    this.#subscription?.dispose();
    this.#subscription = undefined;
  }

  /** Takes the source's value, unless the property was written to and the source has not changed since. */
  #catchUp(): void {
    if (!this.#overridden || !Object.is(peek(this.source), this.#seen)) this.#pull();
  }

  #pull(): void {
    if (!this.source) return;
    this.#overridden = false;
    this.#seen = peek(this.source);
    const value = convert(this.#declaration, this.#seen);
    if (!(value instanceof Refusal)) {
      this.#store(value);
      return;
    }
    refuse(this.#host, this.#name, value);
    // A change inside the object that the property holds cannot be undone, so those who show it have to be told.
    if (this.#seen === detached(() => this.#host[this.#name])) this.#store(this.#seen);
  }

  #store(value: unknown, setter?: (value: unknown) => void): void {
    this.storing = true;
    try {
      detached(() => {
        if (setter) setter.call(this.#host, value);
        else this.#host[this.#name] = value;
      });
    } finally {
      this.storing = false;
    }
    const signal = this.#signal;
    if (!signal) return;
    const stored = signal.peek();
    if (!differs(signal, signal[VALUE], stored)) return;
    observableMethods.valueWillMutate.call(signal);
    if (signal[VALUE] === stored) this.mutated?.();
    signal[VALUE] = stored;
    observableMethods.valueHasMutated.call(signal);
  }
}

export function cellsOf(host: ReactiveElement): Map<PropertyKey, Cell> | undefined {
  return (host as Host)[CELLS] as Map<PropertyKey, Cell> | undefined;
}

export function cellOf(host: ReactiveElement, name: PropertyKey): Cell {
  (host as Host)[CELLS] ??= new Map();
  const cells = cellsOf(host) as Map<PropertyKey, Cell>;
  let cell = cells.get(name);
  if (!cell) {
    cell = new Cell(host, name);
    cells.set(name, cell);
  }
  return cell;
}
