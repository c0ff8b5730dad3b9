// The types that let the parts of a definition know each other.
import type { Params } from '../../bindings/parsing/params.js';
import type { FieldValue } from '../../element/shape.js';
import type { Computed } from '../../signals/types.js';
import type {
  ComponentConfig,
  ComponentInfo,
  ControlState,
  Members,
  Mixin,
  PropSignals,
  TemplateConfig,
  ViewModelConfig,
} from './config.js';

type AnyFunction = (...args: never[]) => unknown;
type Field<Source, Key extends string> = Source extends Record<Key, infer Value> ? Value : unknown;
/** The members of `Later` in place of those of `Earlier`. */
type Over<Earlier, Later> = Omit<Earlier, keyof Later> & Later;

type Computeds<Evaluators> = {
  [Name in keyof Evaluators]: Evaluators[Name] extends
    ((this: never) => infer T) | { read(this: never): infer T }
    ? Computed<T>
    : never;
};

/** A context that `createContext` of `@lit/context` has made carries the type of its value. */
type Injected<Inject> = Inject extends readonly (infer Name extends string)[]
  ? Record<Name, unknown>
  : { -readonly [Name in keyof Inject]: Field<Inject[Name], '__context__'> };

/** The detail of each event. */
type Details<Emits> = Emits extends readonly (infer Name extends string)[]
  ? Record<Name, unknown>
  : {
      [Name in keyof Emits]: Emits[Name] extends null ? unknown : Exclude<FieldValue<Emits[Name]>, undefined>;
    };

type Bound<Methods> = { -readonly [Name in keyof Methods]: OmitThisParameter<Methods[Name]> };

type LooseMethods<Source> = {
  [
    Name in keyof Source as Source[Name] extends AnyFunction
      ? Exclude<Name, keyof ComponentConfig | 'preMix' | 'postMix'>
      : never
  ]: Source[Name];
};

type InstanceOf<Config> = Config extends new (...args: never[]) => infer Instance
  ? Instance
  : Config extends
        | ((...args: never[]) => infer Made)
        | { createViewModel(...args: never[]): infer Made }
        | { instance: infer Made }
    ? Made
    : unknown;

/** What one mixin or base adds by itself: members of the view model, props of the element, and events. */
interface Gifts<Source> {
  members: InstanceOf<Field<Source, 'viewModel'>> &
    Bound<LooseMethods<Source>> &
    Bound<Field<Source, 'methods'>> &
    Computeds<Field<Source, 'computed'>> &
    Computeds<Field<Source, 'pureComputed'>> &
    Injected<Field<Source, 'inject'>> &
    Control<Field<Source, 'formAssociated'>>;
  props: Field<Source, 'props'>;
  events: Details<Field<Source, 'emits'>>;
}

/**
 * All of one kind that a mixin, a base or a list of them adds. Nothing is known of one that is only declared to be
 * a `Mixin` or a `ComponentConfig`.
 */
type Inherited<Source, Kind extends keyof Gifts<unknown>> = Source extends readonly [
  infer First,
  ...infer Rest,
]
  ? Over<Inherited<First, Kind>, Inherited<Rest, Kind>>
  : Source extends readonly (infer Each)[]
    ? Together<Inherited<Each, Kind>>
    : Source extends object
      ? keyof Members extends keyof Source
        ? unknown
        : Over<FromBases<Field<Source, 'extends'>, Field<Source, 'mixins'>, Kind>, Gifts<Source>[Kind]>
      : unknown;

type FromBases<Parent, Mixins, Kind extends keyof Gifts<unknown>> = Over<
  Inherited<Parent, Kind>,
  Inherited<Mixins, Kind>
>;

type Together<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** A base that is given by its name may have any member, and any event. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` could not be called
type ByName<Parent> = Parent extends string ? Record<string, any> : unknown;

type Control<IsControl> = IsControl extends true ? { control: ControlState } : unknown;

type OrAnyEvent<Events> = [keyof Events] extends [never] ? Record<string, unknown> : Events;

/** The types that are inferred from the keys of a definition. */
interface Parts {
  props: unknown;
  methods: unknown;
  mixins: unknown;
  extends: unknown;
  emits: unknown;
  inject: unknown;
  expose: unknown;
  formAssociated: unknown;
}

type AllProps<Given extends Parts> = Over<
  FromBases<Given['extends'], Given['mixins'], 'props'>,
  Given['props']
>;

type Info<Given extends Parts, Exposed = unknown> = ComponentInfo<
  Over<HTMLElement, { -readonly [Name in keyof AllProps<Given>]: FieldValue<AllProps<Given>[Name]> }> &
    Exposed,
  OrAnyEvent<
    Over<FromBases<Given['extends'], Given['mixins'], 'events'>, Details<Given['emits']>> &
      ByName<Given['extends']>
  >
>;

type WithoutInfo<Given extends Parts, Base, Own> = Omit<
  Over<
    FromBases<Given['extends'], Given['mixins'], 'members'>,
    PropSignals<AllProps<Given>> & Injected<Given['inject']>
  > &
    Control<Given['formAssociated']>,
  keyof Base | keyof Own
> &
  Base &
  Own &
  ByName<Given['extends']>;

/** The view model with all of its members. */
type Whole<Given extends Parts, Base, Own> = WithoutInfo<Given, Base, Own> & {
  componentInfo: Info<
    Given,
    Pick<WithoutInfo<Given, Base, Own>, Given['expose'] & keyof WithoutInfo<Given, Base, Own>>
  >;
};

/**
 * These have no signature, because one would make TypeScript read their bodies, and settle the type of `this`, before
 * it has seen the keys that follow them.
 */
type Readers = Record<string | symbol, CallableFunction>;

type Typed<Given extends Parts, Base, Own> = {
  viewModel?: ViewModelConfig<
    Base,
    NoInfer<PropSignals<AllProps<Given>> & Control<Given['formAssociated']>> & Params,
    NoInfer<Info<Given>>
  >;
  template?: TemplateConfig<NoInfer<Whole<Given, Base, Own>>>;
  // TypeScript checks this once before it has inferred the methods, so it cannot be strict while they are unknown.
  expose?: readonly NoInfer<
    unknown extends Given['methods'] ? string : keyof WithoutInfo<Given, Base, Own>
  >[];
  states?: Readers;
  provide?: Readers;
} & ThisType<Whole<Given, Base, Own>>;

/** A definition whose parts know each other's types. */
export type TypedConfig<
  Declared,
  Base,
  Methods,
  Eager,
  Pure,
  Mixins,
  Parent,
  Emits,
  Inject,
  Exposed,
  IsControl,
> = Omit<ComponentConfig, keyof Members | 'viewModel' | 'template' | 'extends' | 'formAssociated'> & {
  props?: Declared & Members['props'];
  methods?: Methods;
  computed?: Eager;
  pureComputed?: Pure;
  mixins?: Mixins & readonly Mixin[];
  extends?: Parent;
  emits?: Emits & Members['emits'];
  inject?: Inject & Members['inject'];
  expose?: readonly Exposed[];
  formAssociated?: IsControl;
} & Typed<
    {
      props: Declared;
      methods: Methods;
      mixins: Mixins;
      extends: Parent;
      emits: Emits;
      inject: Inject;
      expose: Exposed;
      formAssociated: IsControl;
    },
    Base,
    Methods & Computeds<Eager> & Computeds<Pure>
  >;
