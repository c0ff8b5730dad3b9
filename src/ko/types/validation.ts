import type { validation as api } from '../../bindings/validation/api.js';
import type { GroupOptions, ValidationOptions } from '../../model/validation/configuration.js';
import type { StandardSchema } from '../../model/validation/types.js';
import type * as core from '../../signals/types.js';
import type { Computed, Observable, ValidatedMembers } from './observables.js';
import type { AnonymousRule, Declared, Message, Rule } from './parts.js';

type Api = typeof api;

type Group = Computed<string[]> &
  Pick<(Observable & ValidatedMembers)[], 'filter' | 'find' | 'forEach' | 'map'> & {
    showAllMessages(show?: boolean): void;
    isAnyMessageShown(): boolean;
  };

interface NamedRule {
  validator(this: any, value: any, params?: any, callback?: any): any;
  message?: Message;
  async?: boolean;
  [option: string]: any;
}

type Rules = Record<keyof Declared<Api['rules']>, NamedRule>;

/** The members that take or give what an application's own rules work with. */
interface Loosened {
  rules: Rules & Record<string, NamedRule | (StandardSchema & { validator?: any; message?: any })>;
  group(model: any, options?: GroupOptions): Group;
  addRule<Target extends core.ReadonlyObservable<any>>(
    target: Target,
    rule: Partial<Rule> & { rule?: string; params?: any; condition?: () => unknown },
  ): Target & ValidatedMembers;
  addAnonymousRule(
    target: core.ReadonlyObservable<any>,
    rule: AnonymousRule | { validation: AnonymousRule },
  ): void;
  formatMessage(message: Message, params?: any, observable?: any): string;
  utils: Omit<Api['utils'], 'getValue'> & { getValue(value: any): any };
}

export declare let validation: Omit<Api, keyof Loosened> & Loosened;

type ValidatedModel<T> = Observable<T> & { errors: Group; isValid: Computed<boolean> };

export declare function validatedObservable<T extends object>(model: T): ValidatedModel<T>;
export declare function validatedObservable<T>(model: T, options: GroupOptions): ValidatedModel<T>;
export declare function validatedObservable<T = any>(value?: T): Observable<T> & ValidatedMembers;

export declare function applyBindingsWithValidation(
  viewModel: any,
  rootOrOptions?: any,
  options?: ValidationOptions,
): void;

export {};
