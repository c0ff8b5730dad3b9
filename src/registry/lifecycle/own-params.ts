// The params of a component that starts by itself, and whether they still hold when `applyBindings` reaches it.
import { peekState } from '../../bindings/dom/node-state.js';
import type { Params } from '../../bindings/parsing/params.js';
import { attributeParams, expressionsOn } from '../params/attribute-expressions.js';
import { rendererOf, type LitScans } from '../params/lit-renderer.js';
import { markup } from '../view/view.js';

/** The text that constant params were evaluated from, if there was any. It is null for those that name variables. */
const texts = /* @__PURE__ */ new WeakMap<object, string | null>();

function writtenOn(element: Element, name: string): string {
  return attributeParams(element, name) + (element.getAttribute('params') ?? '');
}

/**
 * The params that are written on `element`, or nothing if it has to wait for a context. In a Lit template, their
 * names are those of the view model or the element that renders it.
 */
export function ownParams(element: Element, name: string, scans?: LitScans): Params | undefined {
  const engine = markup.value;
  const text = writtenOn(element, name);
  if (!engine || !text) return { $raw: {} };
  const constants = engine.constantParams(element, name);
  const renderer = constants ? undefined : rendererOf(element, scans);
  const params = renderer ? engine.paramsIn(element, name, renderer) : constants;
  if (params) texts.set(params, renderer ? null : text);
  return params;
}

/**
 * Adds to `params` those that the attributes of a lazy component give its props. They were evaluated before it had
 * loaded, when nothing told that `title` is a prop, or that `badgefield` stands for `badgeField`.
 */
export function completeParams(node: Node, name: string, params: unknown): void {
  const element = node as Element;
  if (element.localName !== name || !params) return;
  if (expressionsOn(element, name).every(([, key]) => Object.hasOwn(params, key))) return;
  const again = markup.value?.paramsIn(element, name, peekState(element)?.context ?? rendererOf(element));
  Object.assign(params, { ...again, ...params });
  if (texts.get(params) !== null) texts.set(params, writtenOn(element, name));
}

/** Whether a component that started with `own` has been given other params by the binding that adopts it. */
export function hasOtherParams(element: Element, name: string, own: unknown, bound: unknown): boolean {
  // The box of an outlet has its params from the outlet, and none are written on it.
  if (element.localName !== name) return false;
  const text = texts.has(own as object) ? texts.get(own as object) : '';
  // A binding provider can give params that are not written on the element at all.
  return text !== writtenOn(element, name) || Object.keys(bound ?? {}).some((key) => !(key in Object(own)));
}
