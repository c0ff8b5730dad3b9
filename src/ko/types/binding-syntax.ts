// Finding the bindings of a node, and reading their text.
import type { BindingAccessors, BindingContext } from './binding-context.js';
import type { AllBindings } from './binding-handlers.js';

export interface BindingOptions {
  valueAccessors?: boolean;
  bindingParams?: boolean;
}

// The results are `any` where Knockout's callers count on a value and a provider may yet answer with none.
export interface IBindingProvider {
  nodeHasBindings(node: Node): any;
  getBindings?(node: Node, context: BindingContext): any;
  getBindingAccessors(node: Node, context: BindingContext): any;
  preprocessNode?(node: Node): any;
}

export declare class bindingProvider implements IBindingProvider {
  static get instance(): IBindingProvider;
  static set instance(provider: Partial<IBindingProvider> & Pick<IBindingProvider, 'nodeHasBindings'>);
  nodeHasBindings(node: Node): boolean;
  getBindings(node: Node, context: BindingContext): any;
  getBindingAccessors(node: Node, context: BindingContext): BindingAccessors;
  getBindingsString(node: Node, context?: BindingContext): string;
  parseBindingsString(text: string, context: BindingContext, node?: Node, options?: BindingOptions): any;
  /** This stands for `preprocessNode`, which a subclass of Knockout's adds without `override`. */
  [hook: `preprocess${string}`]: ((node: Node) => any) | undefined;
}

export declare namespace expressionRewriting {
  interface KeyValue {
    key?: string;
    value?: string;
    /** The text of an entry that has no key. */
    unknown?: string;
  }

  interface TwoWayBindings {
    [name: string]: boolean | string;
  }

  let _twoWayBindings: TwoWayBindings;
  let twoWayBindings: TwoWayBindings;
  let bindingRewriteValidators: any;
  function parseObjectLiteral(text: string | null | undefined): KeyValue[];
  function preProcessBindings(bindings: string | KeyValue[], options?: BindingOptions | null): string;
  function insertPropertyAccessorsIntoJson(
    bindings: string | KeyValue[],
    options?: BindingOptions | null,
  ): string;
  function keyValueArrayContainsKey(pairs: KeyValue[], key: string): boolean;
  function writeValueToProperty(
    property: any,
    allBindings: AllBindings,
    key: string,
    value: any,
    onlyIfDifferent?: boolean,
  ): void;
}

export declare let jsonExpressionRewriting: typeof expressionRewriting;
