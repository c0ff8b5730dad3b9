import type * as core from '../../signals/types.js';
import type { MaybeSubscribable, Observable, ObservableArray, Subscribable } from './observables.js';
import type { ArrayChange as Change, Readable } from './parts.js';

type Items<T> = ArrayLike<T> | null | undefined;

type Editable<T> = T[] | ObservableArray<T> | core.ObservableArray<T>;

type Visitor<T, Result> = (this: any, item: T, index: number, items: ArrayLike<T>) => Result;

export declare namespace utils {
  interface ArrayChange<T = any> extends Change<T> {}

  type ArrayChanges<T = any> = ArrayChange<T>[];

  interface CompareArraysOptions {
    dontLimitMoves?: boolean;
    sparse?: boolean;
  }

  function compareArrays<T = any>(
    before: Items<T>,
    after: Items<T>,
    options?: CompareArraysOptions | boolean,
  ): ArrayChanges<T>;
  function addOrRemoveItem<T = any>(array: Editable<T>, item: T, included?: unknown): any;
  function arrayForEach<T = any>(items: Items<T>, action: Visitor<T, unknown>, owner?: any): void;
  function arrayFirst<T = any>(items: Items<T>, test: Visitor<T, unknown>, owner?: any): T;
  function arrayFilter<T = any>(items: Items<T>, test: Visitor<T, unknown>, owner?: any): T[];
  function arrayMap<T = any, Result = any>(
    items: Items<T>,
    mapping: Visitor<T, Result>,
    owner?: any,
  ): Result[];
  function arrayGetDistinctValues<T = any>(items: Items<T>): T[];
  function arrayIndexOf<T = any>(items: ArrayLike<T> | ObservableArray<T>, item: T): number;
  function arrayPushAll<T = any>(array: Editable<T>, items: ArrayLike<T>): T[];
  function arrayRemoveItem<T = any>(array: Editable<T>, item: T): void;
  function makeArray<T = any>(items: Items<T>): T[];
  function range(min: MaybeSubscribable<number>, max: MaybeSubscribable<number>): number[];

  function extend<Target = any, Source = any>(
    target: Target,
    source: Source | null | undefined,
  ): Target & Source;
  function objectForEach(object: object | null | undefined, action: (key: string, value: any) => void): void;
  function objectForEach<T = any>(object: Record<string, T>, action: (key: string, value: T) => void): void;
  function objectMap<T extends object, Result>(
    object: T,
    mapping: (this: any, value: T[keyof T], key: string, object: T) => Result,
    owner?: any,
  ): Record<keyof T, Result>;
  function setPrototypeOf(object: any, prototype: object | null): any;
  function createSymbolOrString(description?: string): symbol;

  function peekObservable<T = any>(value: T | Subscribable<T> | Readable<T>): T;
  function unwrapObservable<T = any>(value: T | Subscribable<T> | Readable<T>): T;

  function stringStartsWith(text: string | null | undefined, start: string): boolean;
  function stringTrim(text: unknown): string;
  function setTimeout(callback: () => void, delay?: number): any;
  function deferError(error: unknown): void;

  interface PostJsonOptions {
    params?: object;
    includeFields?: (string | RegExp)[];
    submitter?: (form: HTMLFormElement) => void;
  }

  let fieldsIncludedWithJsonPost: (string | RegExp)[];
  function getFormFields(form: ParentNode, name: string | RegExp): any[];
  function postJson(target: string | HTMLFormElement, data: object, options?: PostJsonOptions | null): void;
  function parseJson(json: unknown): any;
  function parseJson<T = any>(json: unknown): T;
  function stringifyJson(
    data: any,
    replacer?: ((key: string, value: any) => unknown) | Function | (string | number)[] | null,
    space?: string | number,
  ): string;

  // These arguments are `any` where Knockout's declarations and what it passes disagree.
  type MappingFunction<T = any> = (item: T, index: any, nodes: Node[]) => Node[];
  type MappingAfterAddFunction<T = any> = (item: T, nodes: Node[], index: Observable<number>) => any;
  type MappingHookFunction<T = any> = (node: any, index: number, item: T) => void;

  interface MappingOptions<T = any> {
    dontLimitMoves?: boolean;
    afterAdd?: MappingHookFunction<T>;
    beforeMove?: MappingHookFunction<T>;
    afterMove?: MappingHookFunction<T>;
    beforeRemove?: MappingHookFunction<T>;
    afterRemove?: MappingHookFunction<T>;
  }

  function setDomNodeChildrenFromArrayMapping<T = any>(
    container: Node,
    items: Items<T>,
    mapping: (item: T, index: any, nodes: Node[]) => Items<Node>,
    options?: MappingOptions<T> | null,
    afterAdding?: MappingAfterAddFunction<T> | null,
  ): void;

  function registerEventHandler<Kind = Event>(
    target: EventTarget,
    type: string,
    listener: (event: Kind, ...extra: any[]) => unknown,
  ): void;
  function triggerEvent(element: Node, type: string): void;
  function toggleDomNodeCssClass(
    element: Element,
    names: string | null | undefined,
    isPresent?: unknown,
  ): void;
  function setTextContent(container: Node, text: any): void;
  function setHtml(container: Node, html: any): void;
  function parseHtmlFragment(html: string, owner?: Document | null): ChildNode[];
  function cloneNodes<T extends Node>(nodes: ArrayLike<T>, clean?: boolean): T[];
  function emptyDomNode(container: Node): void;
  function setDomNodeChildren(container: Node, nodes?: Items<Node>): void;
  function replaceDomNodes(old: Node | ArrayLike<Node>, replacements: ArrayLike<Node>): void;
  function moveCleanedNodesToContainerElement(nodes: ArrayLike<Node>): HTMLElement;
  function domNodeIsAttachedToDocument(node: Node): boolean;
  function domNodeIsContainedBy(node: Node, container: Node): boolean;
  function tagNameLower(node: Node | null | undefined): string | undefined;

  namespace domData {
    function get<T = any>(node: Node, key: unknown): T;
    function set<T = any>(node: Node, key: unknown, value: T): void;
    function clear(node: Node): boolean;
    function nextKey(): string;
  }

  namespace domNodeDisposal {
    function addDisposeCallback<T extends Node>(node: T, callback: (node: T) => void): void;
    function removeDisposeCallback<T extends Node>(node: T, callback: (node: T) => void): void;
    function cleanNode<T extends Node>(node: T): T;
    function removeNode(node: Node): void;
    function cleanExternalData(node: Node): void;
  }
}

export declare let domNodeDisposal: typeof utils.domNodeDisposal;

export {};
