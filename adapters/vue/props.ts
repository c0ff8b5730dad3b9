import type { HTMLAttributes, PublicProps } from 'vue';
import type { AnyItem, Source } from '../shared/types.js';

/** Every control takes null for "no value", and a number may be written as a plain attribute. */
type Given<Element, Name extends keyof Element> =
  | Element[Name]
  | (Name extends 'value' ? null : never)
  | (number extends Element[Name] ? `${number}` : never)
  | undefined;

/** What `v-model` takes. Several toggles can share an array or a set of their values. */
type Model<Element, Name> = Name extends 'checked'
  ? boolean | readonly unknown[] | ReadonlySet<unknown> | null
  : Element[Name & keyof Element] | null;

type Own<Element, Names extends keyof Element, Events, Models extends string> = {
  [Name in Names]?: Given<Element, Name> | Source<Given<Element, Name>>;
} & {
  [Name in keyof Events & string as `on${Capitalize<Name>}`]?: (
    event: Events[Name] & { target: Element; currentTarget: Element },
  ) => void;
} & {
  [Name in (Names & string) | 'modelValue' as `onUpdate:${Name}`]?: (value: AnyItem) => void;
} & {
  modelValue?: Model<Element, Models>;
  modelModifiers?: { lazy?: true; trim?: true; number?: true };
  slot?: string;
} & ('form' extends keyof Element ? { form?: string } : unknown);

/** What a template may give a tag. `Models` names the properties that a plain `v-model` may stand for. */
export type Props<Element, Names extends keyof Element, Events, Models extends string> = Omit<
  HTMLAttributes,
  keyof Own<Element, Names, Events, Models>
> &
  Own<Element, Names, Events, Models> &
  PublicProps;

/** Vue's tools check a custom element as they do a component. */
export type Tag<Element, Given> = new () => Element & { $props: Given };
