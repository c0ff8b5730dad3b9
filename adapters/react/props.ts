import type { HTMLAttributes, RefAttributes } from 'react';
import type { Source } from '../shared/types.js';

/** What a property takes besides its own type. */
interface AlsoTaken {
  /** Every control takes null for "no value", though not all give it back. */
  value: null;
  // React types these so for a native field, and form libraries follow it.
  min: string | number;
  max: string | number;
}

type Given<Element, Name extends keyof Element> =
  Element[Name] | (Name extends keyof AlsoTaken ? AlsoTaken[Name] : never) | undefined;

/** React's spelling of the properties that are named as their attributes are. */
interface Spellings {
  autocomplete: 'autoComplete';
  maxlength: 'maxLength';
  minlength: 'minLength';
  readonly: 'readOnly';
}

type Spelled<Name> = Name | (Name extends keyof Spellings ? Spellings[Name] : never);

type Properties<Element, Names extends keyof Element> = {
  [Name in Names as Spelled<Name>]?: Given<Element, Name> | Source<Given<Element, Name>>;
};

/** A function needs React 19. */
type FormAction = string | ((data: FormData) => void | Promise<void>) | undefined;

type Handler<Element, Fired> = (event: Fired & { target: Element; currentTarget: Element }) => void;

type Over<Base, Own> = Omit<Base, keyof Own> & Own;

type Common<Element> = HTMLAttributes<Element> &
  RefAttributes<Element> &
  ('form' extends keyof Element ? { form?: string } : unknown);

/** The props of a wrapper. `Events` has the type of each event by the name of its prop. */
export type WrapperProps<Element, Names extends keyof Element, Events> = Over<
  Omit<Common<Element>, 'defaultValue'>,
  Properties<Element, Exclude<Names, 'defaultValue' | 'formAction'>> & {
    [Name in keyof Events]?: Handler<Element, Events[Name]>;
  } & { [Name in Names & 'value' as 'defaultValue']?: Given<Element, Name> } & {
    [Name in Names & 'formAction']?: FormAction | Source<string | undefined>;
  }
>;

/** The props of a bare tag. React 19 listens for the event `close` when it is given `onclose`. */
export type BareProps<Element, Names extends keyof Element, Events> = Over<
  Common<Element>,
  Properties<Element, Names> & {
    [Name in keyof Events & string as `on${Name}`]?: Handler<Element, Events[Name]>;
  } & { class?: string }
>;
