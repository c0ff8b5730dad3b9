// The parts from which a framework's template types are put together. Each takes one entry of the generated `Tags`.
import type { Source } from './types.js';

export interface TagType {
  element: EventTarget;
  properties: string;
  attributes: object;
  textAttributes: string;
  events: object;
}

type Names<Tag extends TagType> = Tag['properties'] & keyof Tag['element'];

/** Every control takes null for "no value", and a number may be written as text. */
export type Given<Element, Name extends keyof Element> =
  | Element[Name]
  | (Name extends 'value' ? null : never)
  | (number extends Element[Name] ? `${number}` : never)
  | undefined;

/** Each property takes a value, or an observable to be linked to. */
export type Properties<Tag extends TagType> = {
  [Name in Names<Tag>]?: Given<Tag['element'], Name> | Source<Given<Tag['element'], Name>>;
};

type Primitive = string | number | boolean | null | undefined;

/** The values of this type that survive being written as an attribute. An array is written as JSON. */
type Spelled<Value> = unknown extends Value
  ? Primitive
  : Value extends readonly unknown[]
    ? `[${string}]`
    : Extract<Value, Primitive>;

/** What the attribute of each property takes. */
export type Attributes<Tag extends TagType> = {
  [Name in keyof Tag['attributes']]?: Spelled<Given<Tag['element'], Tag['attributes'][Name] & Names<Tag>>>;
};

export type TextAttributes<Tag extends TagType> = { [Name in Tag['textAttributes']]?: string };

/** The attributes for a framework that sets a property wherever there is one of that name. */
export type OtherAttributes<Tag extends TagType> = Omit<Attributes<Tag>, Tag['properties']>;

export type EventName<Tag extends TagType> = keyof Tag['events'] & string;

export type Listener<Tag extends TagType, Name extends EventName<Tag>> = (
  event: Tag['events'][Name] & { currentTarget: Tag['element'] },
) => void;

/** A listener for each event, named as in `onsort` or `on:sort`. */
export type Listeners<Tag extends TagType, Prefix extends string> = {
  [Name in EventName<Tag> as `${Prefix}${Name}`]?: Listener<Tag, Name> | null;
};

/** A listener for each of these events, named as in `onSort`. */
export type CamelListeners<Tag extends TagType, Events = string> = {
  [Name in EventName<Tag> & Events as `on${Capitalize<Name>}`]?: Listener<Tag, Name> | null;
};

/** `Base`, with the props of `Own` in place of those that have their names. */
export type With<Base, Own> = Omit<Base, keyof Own> & Own;

/** All that a tag takes: `Own`, and `Global`, which the framework lets any element have. */
export type AllProps<Tag extends TagType, Global, Own> = With<With<TextAttributes<Tag>, Global>, Own>;
