import type {
  Computed,
  MaybeObservable,
  Observable,
  ObservableArray,
  ReadonlyObservable,
  WritableComputed,
} from '../../signals/types.js';

/** Text with `{0}` placeholders for the parameters, or a function that makes it. */
export type Message =
  MaybeObservable<string> | { make(params: unknown, observable: ReadonlyObservable): string }['make'];

/** What an asynchronous rule answers. */
export type Answer = boolean | { isValid: boolean; message?: Message };

export interface SchemaResult {
  readonly issues?: readonly { readonly message: string }[];
}

/** A validator from a library that follows Standard Schema, such as Zod or Valibot. */
export interface StandardSchema {
  readonly '~standard': { readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult> };
}

export type Validator = {
  validate(value: unknown, params: unknown, callback: (answer: Answer) => void): unknown;
}['validate'];

export interface Rule {
  validator: Validator | StandardSchema;
  message?: Message;
  /** The validator answers through its callback or with a promise. */
  async?: boolean;
}

export interface RuleOptions {
  params?: unknown;
  message?: Message;
  onlyIf?: () => unknown;
}

export type AnonymousRule = (Rule & RuleOptions) | Validator | StandardSchema;

/** A rule as it applies to one observable: the name of a shared one, or a validator of its own. */
export interface AppliedRule extends Partial<Rule> {
  rule?: string;
  params?: unknown;
  condition?: () => unknown;
}

/** What a rule adds to an observable. */
export interface Validatable {
  isValid: Computed<boolean>;
  /** The message of the first rule that is broken. */
  error: WritableComputed<string | null>;
  /** Whether the value has changed, which is when its message shows. */
  isModified: Observable<boolean>;
  /** Whether an asynchronous rule has yet to answer. */
  isValidating: WritableComputed<boolean>;
  rules: ObservableArray<AppliedRule>;
  /** Makes it invalid until it is next validated. */
  setError(message: string): void;
  /** Makes it valid until it is next validated. */
  clearError(): this;
}

export type Validated<T = unknown> = ReadonlyObservable<T> & Validatable;

/** The extenders that make an observable validatable. Augment it with the names of your own rules. */
export interface RuleExtenders extends Record<
  | ('required' | 'min' | 'max' | 'minLength' | 'maxLength' | 'pattern' | 'step' | 'inRange')
  | ('email' | 'date' | 'dateISO' | 'number' | 'digit' | 'phoneUS' | 'equal' | 'notEqual' | 'unique'),
  unknown
> {
  schema: StandardSchema | RuleOptions;
  validation: AnonymousRule | AnonymousRule[];
  validatable: true | { enable?: true; throttle?: number };
}

type AnyRuleExtender = {
  [Name in keyof RuleExtenders]: Pick<RuleExtenders, Name>;
}[keyof RuleExtenders];

declare module '../../signals/types.js' {
  interface Subscribable {
    extend(extenders: ExtenderOptions & AnyRuleExtender): this & Validatable;
  }
}
