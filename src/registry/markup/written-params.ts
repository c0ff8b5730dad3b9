// The params of a component that starts by itself, and whether they still hold when `applyBindings` reaches it.
import { toContext } from '../../bindings/core/context.js';
import { peekState } from '../../bindings/dom/node-state.js';
import { evaluateParams, namesVariables, type Params } from '../../bindings/parsing/params.js';
import { paramsText } from '../../bindings/parsing/provider.js';
import type { WrittenParams } from '../params/written-params.js';
import { expressionsOn } from '../params/attribute-expressions.js';
import { restoreCapitals } from './capitals.js';
import { rendererOf } from './lit-renderer.js';

/** The text that constant params were evaluated from, if there was any. It is null for those that name variables. */
const texts = /* @__PURE__ */ new WeakMap<Params, string | null>();

export const writtenParams: WrittenParams = {
  read(element, name, scans) {
    const text = paramsText(element, name);
    if (!text) return { $raw: {} };
    const isConstant = !namesVariables(text, element);
    const renderer = isConstant ? undefined : rendererOf(element, scans);
    if (!isConstant && !renderer) return undefined;
    const params = evaluateParams(text, toContext(renderer), element);
    texts.set(params, isConstant ? text : null);
    return params;
  },

  complete(element, name, params) {
    const keys = expressionsOn(element, name).map(([, key]) => key);
    if (!keys.length) return;
    // Those of a lazy component were evaluated before anything told that `title` is a prop, or how one is spelt.
    if (keys.some((key) => !Object.hasOwn(params, key))) {
      const text = paramsText(element, name);
      const context = peekState(element)?.context ?? toContext(rendererOf(element));
      Object.assign(params, { ...evaluateParams(text, context, element), ...params });
      if (texts.get(params) !== null) texts.set(params, text);
    }
    restoreCapitals(params, keys, name);
  },

  differ(element, name, own, bound) {
    const text = texts.has(own) ? texts.get(own) : '';
    // A binding provider can give params that are not written on the element at all.
    return (
      text !== paramsText(element, name) || Object.keys(bound ?? {}).some((key) => !Object.hasOwn(own, key))
    );
  },
};
