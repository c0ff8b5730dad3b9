// How params reach the props of a component's element, when it starts and when it is given others.
import type { Params } from '../../bindings/parsing/params.js';
import { cellsOf } from '../../element/cell.js';
import { isObservable } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { GIVEN_PARAMS, type Host } from '../tags/hosting.js';

/** A copy of the params that an element took last. The object that it was given may have been changed since. */
const TAKEN = /* @__PURE__ */ Symbol();

/** The props that it had then. An edited definition may have made a prop of a param that is the same as before. */
const PROPS = /* @__PURE__ */ Symbol();

type Taker = Host & { [TAKEN]?: Params; [PROPS]?: object };

/** Sets the props whose params differ from those taken last, or with `all` each prop that has a param. */
export function assignProps(host: Taker, props: object, params: Params, all: boolean): void {
  const before = host[TAKEN] ?? {};
  const known = all ? {} : (host[PROPS] ?? {});
  host[TAKEN] = params;
  host[PROPS] = props;
  for (const key of Object.keys(props)) {
    const isFirst = Object.hasOwn(params, key) && !Object.hasOwn(known, key);
    if (!isFirst && Object.is(before[key], params[key])) continue;
    // The new value takes the place of the observable that was passed before, and must not be written to it.
    if (isObservable(before[key]) && !isObservable(params[key])) cellsOf(host)?.get(key)?.link(undefined);
    Reflect.set(host, key, params[key]);
  }
}

/** Notes the params of a component that declares no props. */
export function noteParams(host: Taker, params: unknown): void {
  if (host[GIVEN_PARAMS] || host[TAKEN]) host[TAKEN] = { ...(params as Params) };
}

/**
 * Gives a running component the `params` property of its element, over the params that are `written` in markup.
 * Returns false, and changes nothing, if one that is no prop differs: the view model was built on the old one.
 */
export function updateParams(host: Taker, props: object | undefined, written: Params): boolean {
  const before = host[TAKEN] ?? written;
  const now = { ...written, ...host[GIVEN_PARAMS] };
  const isKept = (key: string): boolean =>
    Object.hasOwn(props ?? {}, key) || Object.is(before[key], now[key]);
  if (!Object.keys({ ...before, ...now }).every(isKept)) return false;
  detached(() => assignProps(host, props ?? {}, now, false));
  return true;
}
