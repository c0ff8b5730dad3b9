import type { Inheritable } from '../templating/constructor.js';
import type { BindingContext } from './binding-context.js';
import type { Computed } from './observables.js';
import type { utils } from './utils.js';

export interface TemplateOptions<T = any> {
  afterRender?(nodes: Node[], data: T): void;
  templateEngine?: templateEngine;
  [option: string]: any;
}

export interface TemplateForeachOptions<T = any> extends TemplateOptions<T[]>, utils.MappingOptions<T> {
  as?: string;
  includeDestroyed?: boolean;
}

export interface BindingTemplateOptions extends TemplateOptions, utils.MappingOptions {
  name?: string | ((data: any) => string);
  nodes?: Node[];
  data?: any;
  foreach?: any[];
  as?: string;
  if?: boolean;
  ifnot?: boolean;
  includeDestroyed?: boolean;
}

type TemplateName = string | Node | ((data: any, context: BindingContext) => string | Node);

/** Without a target, it returns a comment to put in markup, where the template is rendered later. */
export declare function renderTemplate<T = any>(
  template: TemplateName,
  data?: T | BindingContext<T> | null,
  options?: TemplateOptions<T> | null,
): string;
export declare function renderTemplate<T = any>(
  template: TemplateName,
  data: T | BindingContext<T> | null | undefined,
  options: TemplateOptions<T> | null | undefined,
  target: Node | ArrayLike<Node>,
  mode?: 'replaceChildren' | 'replaceNode' | 'ignoreTargetNode',
): Computed<void>;

/** Each function reads when it is given no value, and writes when it is given one. */
export interface TemplateSource {
  text(value?: string): any;
  data<T = any>(key: string, value?: T): any;
  nodes?(container?: Node): any;
}

export declare namespace templateSources {
  class domElement implements TemplateSource {
    constructor(element: Node);
    domElement: Node;
    text(): string;
    text(value: string | undefined): any;
    data(key: string): any;
    data<T>(key: string): T;
    data<T>(key: string, value: T): any;
    nodes(): Node;
    nodes(container: Node | undefined): any;
  }

  class anonymousTemplate extends domElement {}
}

declare abstract class AbstractEngine {
  allowTemplateRewriting: boolean;
  abstract renderTemplateSource(
    source: TemplateSource,
    context: BindingContext,
    options: TemplateOptions,
    document?: Document,
  ): any;
  renderTemplate(
    template: string | Node,
    context: BindingContext,
    options: TemplateOptions,
    document?: Document,
  ): Node[];
  makeTemplateSource(template: string | Node, document?: Document): TemplateSource;
  createJavaScriptEvaluatorBlock(script: string): string;
  isTemplateRewritten(template: string | Node, document?: Document): boolean;
  rewriteTemplate(template: string | Node, rewrite: (text: string) => string, document?: Document): void;
}

export interface templateEngine extends AbstractEngine {}

/** Engines extend it as a class, or take an instance of it as their prototype. */
export declare let templateEngine: Inheritable<templateEngine>;

export declare class nativeTemplateEngine extends templateEngine {
  static instance: nativeTemplateEngine;
  renderTemplateSource(
    source: TemplateSource,
    context: BindingContext,
    options: TemplateOptions,
    document?: Document,
  ): Node[];
}

/** Only the type is here. The engine serves jQuery.tmpl, which compiles its templates with `eval`. */
export interface jqueryTmplTemplateEngine extends templateEngine {
  addTemplate(name: string, markup: string): void;
}

export declare function setTemplateEngine(engine: templateEngine | undefined): void;

export declare namespace memoization {
  /** Returns the text of a comment, which Knockout's declarations call an array of nodes. */
  function memoize(callback: (...args: any[]) => unknown): any;
  function unmemoize(id: string, args?: any[] | null): true;
  function unmemoizeDomNodeAndDescendants(root: Node, args?: any[]): void;
  function parseMemoText(text: string): string;
}

export {};
