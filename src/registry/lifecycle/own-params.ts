// Params that are written in markup need the binding engine. Until it has been fetched, no element has any to read.
import type { Params } from '../../bindings/parsing/params.js';
import type { LitScans } from '../params/written-params.js';
import { markup } from '../view/view.js';

/** The params of an element that starts by itself, or nothing if it has to wait for a context. */
export function ownParams(element: Element, name: string, scans?: LitScans): Params | undefined {
  return markup.value ? markup.value.writtenParams.read(element, name, scans) : { $raw: {} };
}

/** Completes the params of a component's tag, now that its definition has loaded. */
export function completeParams(node: Node, name: string, params: unknown): void {
  const element = node as Element;
  if (element.localName === name && params)
    markup.value?.writtenParams.complete(element, name, params as Params);
}

/** Whether a component that started with `own` has been given other params by the binding that adopts it. */
export function hasOtherParams(element: Element, name: string, own: unknown, bound: unknown): boolean {
  // The box of an outlet has its params from the outlet, and none are written on it.
  if (element.localName !== name) return false;
  const written = markup.value?.writtenParams;
  return written
    ? written.differ(element, name, own as Params, bound)
    : Object.keys(bound ?? {}).some((key) => key !== '$raw');
}
