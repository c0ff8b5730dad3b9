import type { ReactiveElement } from 'lit';
import { isObservable } from '../signals/checks.js';
import { current, detached } from '../signals/context.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import { track } from '../signals/observable.js';
import { cellOf, cellsOf, refuse } from './cell.js';
import { convert, freshDefault, Refusal, type Declaration } from './declaration.js';
import { warnOfReading } from './text-warnings.js';

/** Where an element keeps the observer of its `render()`. */
export const RENDER_TRACKER = /* @__PURE__ */ Symbol();

type Host = ReactiveElement & { [RENDER_TRACKER]?: unknown };

let translate: ((host: ReactiveElement, name: PropertyKey) => unknown) | undefined;

/** Lets `replace` answer for any property that is at its default. Only a page with translations pays for them. */
export function translateDefaults(replace: typeof translate): void {
  translate = replace;
}

function ownDefault(host: ReactiveElement, name: PropertyKey, declaration: Declaration): unknown {
  const cell = cellOf(host, name);
  cell.fallback ??= freshDefault(declaration);
  return cell.fallback;
}

/** Wraps the accessor that Lit, a decorator or the author made, so that the property is a signal. */
export function makeSignal(prototype: object, name: PropertyKey, declaration: Declaration): void {
  const accessor: { get?: () => unknown; set?: (value: unknown) => void } | undefined =
    Object.getOwnPropertyDescriptor(prototype, name);
  const { get, set } = accessor ?? {};
  if (!get || !set) return;
  // A primitive default needs no copy for each element.
  const isShared = Object(declaration.default) !== declaration.default;

  Object.defineProperty(prototype, name, {
    get(this: Host): unknown {
      // Lit already renders again for the element's own properties.
      if (current.observer && current.observer !== this[RENDER_TRACKER]) track(cellOf(this, name).signal);
      let stored = get.call(this);
      // Only a default that each element has its own copy of needs a cell to keep it in.
      if (stored === undefined) stored = isShared ? declaration.default : ownDefault(this, name, declaration);
      if (stored === declaration.default) stored = translate?.(this, name) ?? stored;
      const cell = cellsOf(this)?.get(name);
      return cell ? cell.read(stored) : stored;
    },

    set(this: Host, given: unknown): void {
      const cell = cellsOf(this)?.get(name);
      if (cell?.storing) {
        set.call(this, given);
        return;
      }
      // What a type check or a setter reads must not become a dependency of the render or effect that is writing.
      detached(() => {
        if (isObservable(given)) {
          cellOf(this, name).link(given);
          return;
        }
        const value = convert(declaration, given);
        if (DEV_MODE && typeof given === 'string' && value !== given)
          warnOfReading(this.localName, String(name), declaration, given, value);
        if (value instanceof Refusal) refuse(this, name, value);
        else if (cell) cell.write(value, set);
        else set.call(this, value);
      });
    },
  });
}
