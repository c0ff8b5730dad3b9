import type { HTMLAttributes, PublicProps } from 'vue';
import type { Block } from '../../elements/infinite-scroll/block.js';
import type { Given, With } from '../shared/tag-types.js';
import type { AnyItem, Linkable, Source } from '../shared/types.js';

type AsSet<Value> = Value extends readonly (infer Member)[] ? ReadonlySet<Member> : never;

/** What `v-model` takes. Several toggles can share an array or a set of their values. */
type Model<Element, Name> = Name extends 'checked'
  ? boolean | readonly unknown[] | ReadonlySet<unknown> | null
  : Element[Name & keyof Element] | AsSet<Element[Name & keyof Element]> | null;

type Modifiers = { lazy?: true; trim?: true; number?: true };

/** Vue's tools look for the handler of `@value-changed` under `onValueChanged`. */
type Camelized<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<Camelized<Rest>>}`
  : Name;

type Own<Element, Names extends keyof Element, Events, Models extends string> = {
  [Name in Names]?: Given<Element, Name> | Linkable<Element, Given<Element, Name>>;
} & {
  [Name in keyof Events & string as `on${Capitalize<Camelized<Name>>}`]?: (
    event: Events[Name] & { target: Element; currentTarget: Element },
  ) => void;
} & {
  [Name in (Names & string) | 'modelValue' as `onUpdate:${Name}`]?: (value: AnyItem) => void;
} & {
  modelValue?: Model<Element, Models>;
  modelModifiers?: Modifiers;
  slot?: string;
} & ('form' extends keyof Element ? { form?: string } : unknown);

type Attributes<Names extends string> = {
  [Name in Exclude<Names, keyof HTMLAttributes> as Camelized<Name>]?: string | number | boolean;
};

/**
 * What a template may give a tag. `Models` names the properties that a plain `v-model` may stand for, and `Others`
 * the attributes that are not called after a property.
 */
export type Props<
  Element,
  Names extends keyof Element,
  Events,
  Models extends string,
  Others extends string = never,
> = Omit<HTMLAttributes, keyof Own<Element, Names, Events, Models>> &
  Own<Element, Names, Events, Models> &
  Attributes<Others> &
  PublicProps;

/** Vue's tools check a custom element as they do a component. */
export type Tag<Element, Taken> = new () => Element & { $props: Taken };

type ModelOf<Taken> = Taken[keyof Taken & 'modelValue'];

type TextProps<Taken, Used> = With<
  Taken,
  { modelModifiers?: Used; modelValue?: ModelOf<Taken> | (Used extends { number: true } ? number : never) }
>;

/** A tag whose value is text, which `v-model.number` may keep as a number. */
export type TextTag<Element, Taken> = new <Used extends Modifiers = object>(
  props: TextProps<Taken, Used>,
) => Element & { $props: TextProps<Taken, Used> };

type ToggleProps<Taken, On, Off> = With<
  Taken,
  { trueValue?: On; falseValue?: Off; modelValue?: ModelOf<Taken> | NoInfer<On | Off> }
>;

/** A tag that is on or off, whose model may be its `true-value` or its `false-value`. */
export type ToggleTag<Element, Taken> = new <On = never, Off = never>(
  props: ToggleProps<Taken, On, Off>,
) => Element & { $props: ToggleProps<Taken, On, Off> };

type Items<Item> = readonly Item[] | null | undefined;

/** The props that the type of a list's items is inferred from. */
interface ItemSources<Item> {
  rows?: Items<Item> | Source<Items<Item>>;
  items?: Items<Item> | Source<Items<Item>>;
  load?: ((request: AnyItem) => Block<Item> | PromiseLike<Block<Item>>) | null;
}

/** What a list's items have to be: anything, unless a subclass has given its base a type. */
type ItemOf<Element> =
  Element[keyof Element & ('rows' | 'items')] extends Items<infer Item>
    ? unknown extends Item
      ? AnyItem
      : Item
    : AnyItem;

type OwnSlots<Names extends string> = { [Name in Names]?: () => unknown };

/** A list, whose slot `item` draws each item. `Names` are the element's own slots. */
export type ListTag<Element, Taken, Names extends string> = new <
  Item extends ItemOf<Element> = ItemOf<Element>,
>(
  props: Omit<Taken, keyof ItemSources<Item>> & ItemSources<Item>,
) => Element & {
  $props: Taken;
  $slots: OwnSlots<Names> & {
    [Name in 'item' | 'default']?: (scope: { item: Item; index: number }) => unknown;
  };
};

/** A table, whose slots draw the columns that they name. */
export type TableTag<Element, Taken, Names extends string> = new <
  Row extends ItemOf<Element> = ItemOf<Element>,
>(
  props: Omit<Taken, keyof ItemSources<Row>> & ItemSources<Row>,
) => Element & {
  $props: Taken;
  $slots: OwnSlots<Names> & Record<string, (scope: { row: Row; index: number }) => unknown>;
};
