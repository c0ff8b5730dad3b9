// The registry shows a view model through `View`. Lit templates are always at hand; `data-bind` markup needs the
// binding engine, which the registry reaches only through `markup`.
import type { BindingContext } from '../../bindings/core/context.js';
import { LateParent } from '../../bindings/core/late-parent.js';
import type { Params } from '../../bindings/parsing/params.js';
import type { ComponentInfo } from '../definition/config.js';
import { Part } from '../loading/part.js';

/** The context around a component, or a stand-in for it. */
export type Outer = BindingContext | LateParent<BindingContext>;

export function contextOf(outer: Outer): BindingContext | undefined {
  return outer instanceof LateParent ? outer.context : outer;
}

/** What a view shows, and where. */
export interface Subject {
  readonly name: string;
  readonly viewModel: unknown;
  readonly info: ComponentInfo;
}

export interface View {
  /** A render that is due, if one is. */
  readonly pending?: Promise<void>;
  render(): void;
  dispose?(): void;
}

/** Markup that is kept to be stamped out many times. */
export interface MarkupTemplate {
  has(selector: string): boolean;
  stamp(parent: Node, before: Node | null): void;
}

/** What the registry asks of the binding engine. */
export interface Markup {
  createTemplate(nodes: Iterable<Node>): MarkupTemplate;
  /** A view that binds the markup which has been stamped into `container`. */
  createView(subject: Subject, container: Node, outer: Outer): View;
  /** Binds the children that the page gave the component on `node`. They are in `holders`. */
  bindContent(node: Node, holders: readonly Element[], context: BindingContext): void;
  /** The params that are written on an element, or nothing if they name variables and so need a context. */
  constantParams(element: Element, name: string): Params | undefined;
  /** The params that are written on an element, evaluated against a view model or a context. */
  paramsIn(element: Element, name: string, data: unknown): Params;
}

export const markup = /* @__PURE__ */ new Part<Markup>('the binding engine');
