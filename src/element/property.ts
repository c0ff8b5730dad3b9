import type { ReactiveElement } from 'lit';
import type { property as litProperty } from 'lit/decorators/property.js';
import type { PropDeclaration } from './declaration.js';

/** Lit's decorator, which as a standard one also takes a field that has no `accessor`. */
type Decorator = ReturnType<typeof litProperty> &
  (<Element extends ReactiveElement, Value>(
    target: undefined,
    context: ClassFieldDecoratorContext<Element, Value> & { private: false },
  ) => void);
type Declarations = Record<PropertyKey, PropDeclaration | undefined>;

/** By the class's metadata for standard decorators, and by its prototype for experimental ones. */
const decorated = /* @__PURE__ */ new WeakMap<object, Declarations>();

/** What `@property` has declared on this very class. */
export function decoratedProperties(element: typeof ReactiveElement): Declarations | undefined {
  const { metadata } = Symbol as unknown as { metadata: symbol };
  return (
    decorated.get(Object.getOwnPropertyDescriptor(element, metadata)?.value) ??
    decorated.get(element.prototype)
  );
}

/** Declares a reactive property of a `KnockonElement`, with Lit's options, our own, or just a type. */
export function property(declaration?: PropDeclaration): Decorator {
  return ((
    target: ClassAccessorDecoratorTarget<ReactiveElement, unknown>,
    context: PropertyKey | ClassAccessorDecoratorContext | ClassFieldDecoratorContext,
  ) => {
    const standard = typeof context === 'object';
    // A `#private` accessor is not on the prototype, so all that it can do is ask for a render.
    if (standard && context.private) {
      if (context.kind === 'field')
        throw new TypeError(
          `@property cannot follow the private field ${String(context.name)}; add "accessor".`,
        );
      return {
        set(this: ReactiveElement, value: unknown): void {
          target.set.call(this, value);
          this.requestUpdate();
        },
      };
    }
    const key = standard ? (context.metadata as object) : target;
    decorated.set(key, { ...decorated.get(key), [standard ? context.name : context]: declaration });
    return undefined;
  }) as Decorator;
}
