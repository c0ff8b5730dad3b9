// What Angular's compiler holds a template's bindings and handlers to.
import type { TextInput } from '../../elements/text-input/text-input.js';
import type { AnyItem, Linkable, Source } from '../shared/types.js';

/** The text that stands for a value in an attribute. A list is JSON, and a list of names may also be plain text. */
type AttributeText<Value, Name> = Value extends boolean
  ? '' | 'true' | 'false' | Name
  : Value extends number
    ? `${number}`
    : Value extends string[]
      ? string
      : Value extends readonly unknown[]
        ? `${string}[${string}]${string}`
        : never;

/**
 * What an input takes. The compiler checks a static attribute as it does a binding, so its text has to pass too.
 * The `async` pipe gives null until it has a value.
 */
export type Bindable<Element, Name extends keyof Element> =
  | Element[Name]
  | Linkable<Element, Element[Name] | null | undefined>
  | AttributeText<Element[Name], Name>
  // Its setter takes more than its getter gives, and a type cannot ask for that.
  | ([Element, Name] extends [TextInput, 'pattern'] ? RegExp | Source<RegExp | null | undefined> : never)
  | null
  | undefined;

/** What a two-way binding writes back. `unknown` would fit no field of a component, and a template cannot narrow it. */
export type Changed<Value> = unknown extends Value ? AnyItem : Value;

/** An event as the handler on an element gets it. */
export type Fired<Type, Element> = Type & { readonly target: Element; readonly currentTarget: Element };
