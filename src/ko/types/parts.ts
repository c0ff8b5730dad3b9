// Types that several files of this folder use, and that Knockout has no name for.
import type { Topics } from '../../model/postbox/postbox.js';
import type { RuleExtenders, StandardSchema } from '../../model/validation/types.js';

/** The members of `T` that have a name, without its index signature. */
export type Declared<T> = { [Name in keyof T as string extends Name ? never : Name]: T[Name] };

/** Takes a topic only if `Topics` gives its messages no type. */
export type Undeclared<Topic extends string> = Topic & (unknown extends Topics[Topic] ? unknown : never);

export type Message = string | ((params: any, observable: any) => string);

type Validator = (this: any, value: any, params: any, callback: (answer: any) => void) => unknown;

export interface Rule {
  validator: Validator | StandardSchema;
  message?: Message;
  async?: boolean;
  [option: string]: any;
}

export type AnonymousRule = Rule | Validator | StandardSchema;

export type RuleName = keyof RuleExtenders;

/** Options that name at least one rule. */
export type AnyRule = { [Name in RuleName]: Record<Name, unknown> }[RuleName];

export interface RuleOptions {
  validation?: AnonymousRule | AnonymousRule[];
  validatable?: RuleExtenders['validatable'];
}

export interface ValidationState {
  setError(message: string): void;
  clearError(): this;
}

export interface ArrayChange<T = any> {
  status: 'added' | 'deleted' | 'retained';
  value: T;
  index: number;
  /** When the item only moved, the `index` of the other half of the move. */
  moved?: number;
}

/** What the postbox's methods need beyond their declarations in `knockon`. */
export interface TopicMethods {
  subscribeTo<Topic extends string, This>(
    this: This,
    topic: Undeclared<Topic>,
    transform: (this: This, message: any) => any,
  ): This;
  subscribeTo<Topic extends string, This>(
    this: This,
    topic: Undeclared<Topic>,
    initializeWithLatestValue: boolean,
    transform: (this: This, message: any) => any,
  ): This;
  stopPublishingOn(topic: string): this;
  stopSyncingWith(topic: string): this;
  unsubscribeFrom(topic: string): this;
}

/** Any observable or computed, of `knockon` or of `knockon/ko`. */
export interface Readable<T = any> {
  (): unknown;
  peek(): T;
}
