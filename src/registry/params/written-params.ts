import type { RootPart } from 'lit';
import type { Params } from '../../bindings/parsing/params.js';

/** For each parent, the Lit template that each of its children stands in. Siblings share the one scan. */
export type LitScans = Map<Node, Map<Node, RootPart>>;

/** What the binding engine does with the params that are written on the element of the component `name`. */
export interface WrittenParams {
  /**
   * Evaluates them, or gives nothing if they have to wait for a context. In a Lit template, their names are those of
   * the view model or the element that renders it.
   */
  read(element: Element, name: string, scans?: LitScans): Params | undefined;
  /** Adds to `params` what only the loaded definition can tell of its attribute expressions. */
  complete(element: Element, name: string, params: Params): void;
  /** Whether a component that started with `own` is given other params by the binding that adopts it. */
  differ(element: Element, name: string, own: Params, bound: unknown): boolean;
}
