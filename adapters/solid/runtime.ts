// What the code from `knockon generate` imports. Published libraries depend on it, so it only ever grows.
import type {
  AllProps,
  Attributes,
  CamelListeners,
  EventName,
  Listener,
  Listeners,
  Properties,
  TagType,
  TextAttributes,
} from '../shared/tag-types.js';

type Prefixed<Prefix extends string, Props> = {
  [Name in keyof Props as `${Prefix}${Name & string}`]: Props[Name];
};

type Booleans<Props> = {
  [Name in keyof Props as boolean extends Props[Name] ? Name : never]?: boolean;
};

/** Solid 1 assigns a plain prop to the property of that name in lower case, so it reaches only these. */
type LowerCase<Props> = {
  [Name in keyof Props as Name extends Lowercase<Name & string> ? Name : never]: Props[Name];
};

/** `attr:` writes `false` as text, so a boolean attribute is left to `bool:`. */
type Texts<Props> = { [Name in keyof Props]: Exclude<Props[Name], boolean> };

type NativeListeners<Tag extends TagType> = {
  [Name in EventName<Tag> as `on:${Name}`]?:
    Listener<Tag, Name> | (AddEventListenerOptions & { handleEvent: Listener<Tag, Name> });
};

/** A name that is both an attribute and a property takes what either does. */
type Either<A, B> = { [Name in keyof A | keyof B]?: A[Name & keyof A] | B[Name & keyof B] };

type Solid1Props<Tag extends TagType> = Either<Attributes<Tag>, LowerCase<Properties<Tag>>> &
  Prefixed<'prop:', Properties<Tag>> &
  Prefixed<'attr:', Texts<Attributes<Tag>> & TextAttributes<Tag>> &
  Prefixed<'bool:', Booleans<Attributes<Tag>>> &
  NativeListeners<Tag> &
  Listeners<Tag, 'on'> &
  CamelListeners<Tag>;

/** Solid 2 writes every plain prop as an attribute, and has only the prefix `prop:`. */
type Solid2Props<Tag extends TagType> = Attributes<Tag> &
  Prefixed<'prop:', Properties<Tag>> &
  CamelListeners<Tag>;

/** What Solid 1 may give a tag. `Global` is what it lets any element have. */
export type Solid1Tag<Tag extends TagType, Global> = AllProps<Tag, Global, Solid1Props<Tag>>;

/** The same for Solid 2. */
export type Solid2Tag<Tag extends TagType, Global> = AllProps<Tag, Global, Solid2Props<Tag>>;
