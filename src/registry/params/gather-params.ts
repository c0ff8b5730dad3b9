import type { Params } from '../../bindings/parsing/params.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { propsOf, type ComponentConfig } from '../definition/config.js';
import { hostClassFor } from '../tags/host.js';
import { isHost, type Host } from '../tags/hosting.js';
import { assignProps, noteParams } from './assign-params.js';
import { followAttributes } from './attribute-params.js';
import { detachedProp } from './detached-prop.js';
import { propSignal } from './prop-signal.js';
import { readsExpressions } from './reads-expressions.js';
import { warnOfSlips } from './warn-of-slips.js';

/**
 * What the view model of `name` is given: its props or else the attributes of `tag`, and over those `given`.
 * A restart leaves the props as they have become, except those whose params have changed.
 */
export function gatherParams(
  name: string,
  config: ComponentConfig,
  given: unknown,
  tag: Element | undefined,
  isRestart: boolean,
): Params {
  const props = propsOf(config);
  const hasExpressions = !!tag && readsExpressions(name, config);
  if (!props) {
    if (tag && isHost(tag)) noteParams(tag, given);
    const attributes = tag && !hasExpressions ? followAttributes(tag) : undefined;
    return (attributes ? { ...attributes, ...(given as Params) } : given) as Params;
  }
  const params: Params = { ...(given as Params) };
  // Their prototype finds a param whose attribute has lost its capitals.
  if (hasExpressions && given) Object.setPrototypeOf(params, Object.getPrototypeOf(given) as object);
  if (DEV_MODE) warnOfSlips(name, config, props, params);
  const host =
    tag instanceof (hostClassFor(name, config) as CustomElementConstructor) ? (tag as Host) : undefined;
  if (host) assignProps(host, props, { ...params }, !isRestart);
  for (const [key, declaration] of Object.entries(props)) {
    params[key] = host
      ? propSignal(host, key)
      : detachedProp(name, key, declaration, params[key], hasExpressions ? undefined : tag);
  }
  return params;
}
