import type { ReadonlyObservable } from '../../signals/types.js';
import type { Configuration, GroupOptions } from './configuration.js';
import type { AnonymousRule, AppliedRule, Message, Rule, StandardSchema, Validated } from './types.js';

/** The members of `ko.validation` that validation itself uses. Pages replace them, and expect that to count. */
export interface Replaceable {
  configuration: Configuration;
  rules: Record<string, Rule | StandardSchema>;
  addAnonymousRule(target: ReadonlyObservable, rule: AnonymousRule): void;
  addExtender(name: string): void;
  addRule(target: ReadonlyObservable, rule: AppliedRule): unknown;
  formatMessage(message: Message, params?: unknown, observable?: ReadonlyObservable): string;
  group(model: unknown, options?: GroupOptions): unknown;
  localize(messages: Record<string, Message | undefined>): void;
  validateObservable(target: ReadonlyObservable): boolean;
  utils: {
    contextFor(node: Node | null | undefined): Configuration | undefined;
    forEach<T>(items: T[], action: (item: T) => void): void;
    getAttribute(element: Element, name: string): string | null;
    getConfigOptions(node: Node): Configuration;
    getDomData(node: Node): Configuration | undefined;
    getOriginalElementTitle(element: HTMLElement): string;
    getValue(value: unknown): unknown;
    hasAttribute(element: Element, name: string): boolean;
    isArray(value: unknown): value is unknown[];
    isEmptyVal(value: unknown): boolean;
    isObject(value: unknown): value is object;
    isValidatable(value: unknown): value is Validated;
    setAttribute(element: Element, name: string, value: string): void;
    setDomData(node: Node, options: Partial<Configuration>): void;
    values(value: object): unknown[];
  };
}

/** The object to call those members on. It is there once validation has been installed. */
export let api: Replaceable;

export function callThrough(namespace: Replaceable): void {
  api = namespace;
}
