import { componentError } from '../../bindings/core/fault-messages.js';
import { hooks } from '../../bindings/core/hooks.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { warn } from '../../signals/warn.js';
import { readDefinition } from '../definition/check-config.js';
import { isElementClass, isLazy, type ComponentConfig } from '../definition/config.js';
import { extend } from '../definition/extend.js';
import { baseOf } from '../definition/features.js';
import { askLoaders, chain, failLoad } from './loading.js';
import { registrations } from './registrations.js';

type Next = (config: ComponentConfig) => void;
/** Calls `next` with the definition that `config` is, or that it says how to fetch. */
type Fetch = (config: ComponentConfig, next: Next) => void;

/**
 * The definitions that were merged with their bases when they were registered. An element's class belongs to the
 * object that it was made for, so loading has to find the same one.
 */
const merged = /* @__PURE__ */ new Map<string, { own: ComponentConfig; whole: ComponentConfig }>();

function mergeAtHand(name: string, own: ComponentConfig, trail: unknown[]): ComponentConfig {
  const base = baseOf(own);
  if (!base) return own;
  const found = typeof base === 'string' ? (registrations.get(base) as ComponentConfig | undefined) : base;
  // Loading will look further, or say what is wrong.
  if (!found || typeof found !== 'object' || trail.includes(found)) return own;
  const inherited = mergeAtHand(name, readDefinition(name, found), [...trail, found]);
  if (!isLazy(inherited) && !isLazy(own) && !baseOf(inherited)) return extend(inherited, own);
  // The browser has to know this when the tag is defined, which cannot wait.
  return { ...own, formAssociated: own.formAssociated ?? inherited.formAssociated };
}

/** A definition that is being registered, merged with its bases. It still `extends` if one of them is not at hand. */
export function mergeRegistered(name: string, own: ComponentConfig): ComponentConfig {
  const whole = mergeAtHand(name, own, []);
  if (baseOf(own) && !baseOf(whole)) merged.set(name, { own, whole });
  else merged.delete(name);
  return whole;
}

/** What is known of the definition of `name` before it is loaded. */
export function registeredConfig(name: string): ComponentConfig | undefined {
  const config = registrations.get(name) as ComponentConfig | undefined;
  return config && (merged.get(name)?.whole ?? config);
}

/** Calls `next` with `own` on top of its bases, which it fetches if it has to. */
export function loadBases(
  name: string,
  own: ComponentConfig,
  fetch: Fetch,
  next: Next,
  trail: unknown[] = [],
): void {
  const base = baseOf(own);
  const known = merged.get(name);
  if (!base || known?.own === own) {
    next(base && known ? known.whole : own);
    return;
  }
  const refuse = (problem: string): void => {
    const title = typeof base === 'string' ? `'${base}'` : 'its base';
    failLoad(name, componentError(name, `cannot extend ${title}, which ${problem}.`));
  };
  const build = (found: ComponentConfig): void => {
    if (isElementClass(found)) refuse('is an element class; write a subclass instead');
    else {
      const finish: Next = (inherited) => next(extend(inherited, own));
      loadBases(name, readDefinition(name, found), fetch, finish, [...trail, base]);
    }
  };
  if (trail.includes(base)) refuse('extends itself');
  else if (typeof base !== 'string') fetch(base, build);
  else {
    askLoaders<ComponentConfig>('getConfig', [base], (found) => {
      if (found) fetch(found, build);
      else if (!hooks.readDefinition || own.template == null) refuse('is not registered');
      else {
        // Under `knockon/ko` the key may be the application's own, and the definition can do without a base.
        if (DEV_MODE && chain.loaders.length < 2)
          warn(name, `ignores its option "extends": '${base}' is not registered.`);
        next(own);
      }
    });
  }
}
