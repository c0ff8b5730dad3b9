import type { HTMLAttributes, RefAttributes } from 'react';
import type { Source } from '../shared/types.js';

/** Every control takes null for "no value", though not all give it back. */
type Given<Element, Name extends keyof Element> =
  Element[Name] | (Name extends 'value' ? null : never) | undefined;

type Properties<Element, Names extends keyof Element> = {
  [Name in Names]?: Given<Element, Name> | Source<Given<Element, Name>>;
};

type Handler<Element, Fired> = (event: Fired & { target: Element; currentTarget: Element }) => void;

type Over<Base, Own> = Omit<Base, keyof Own> & Own;

type Common<Element> = HTMLAttributes<Element> &
  RefAttributes<Element> &
  ('form' extends keyof Element ? { form?: string } : unknown);

/** The props of a wrapper. `Events` has the type of each event by the name of its prop. */
export type WrapperProps<Element, Names extends keyof Element, Events> = Over<
  Omit<Common<Element>, 'defaultValue'>,
  Properties<Element, Names> & { [Name in keyof Events]?: Handler<Element, Events[Name]> } & {
    [Name in Names & 'value' as 'defaultValue']?: Given<Element, Name>;
  }
>;

/** The props of a bare tag. React 19 listens for the event `close` when it is given `onclose`. */
export type BareProps<Element, Names extends keyof Element, Events> = Over<
  Common<Element>,
  Properties<Element, Names> & {
    [Name in keyof Events & string as `on${Name}`]?: Handler<Element, Events[Name]>;
  } & { class?: string }
>;
