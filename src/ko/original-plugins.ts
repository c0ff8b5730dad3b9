/**
 * Lets an original plugin take over from its built-in counterpart. However it is loaded, such a plugin first puts an
 * object on `ko` and then fills it. knockout.mapping needs nothing here, since it shares no state with ours.
 */
import { handOverTo } from '../bindings/validation/hand-over.js';
import { defineOwn } from '../signals/define-own.js';
import { NODE, nodeOf, type Handle } from '../signals/source.js';
import { postbox } from './models.js';
import { validation } from './validation.js';

type Members = Record<string, unknown>;

const PLAIN = { configurable: true, enumerable: true };

/** Calls `then` when `plugin` is first given the member `name`. */
function whenGiven(plugin: Members, name: string, then: () => void): void {
  Object.defineProperty(plugin, name, {
    configurable: true,
    set(value: unknown) {
      defineOwn(plugin, name, value);
      then();
    },
  });
}

/** Makes `builtIn` a view of `plugin`, because a named import of it cannot be pointed at another object. */
function forward(builtIn: object, plugin: Members): void {
  for (const name of Object.keys(builtIn)) {
    const own: unknown = Reflect.get(builtIn, name);
    Object.defineProperty(builtIn, name, {
      ...PLAIN,
      get: () => plugin[name] ?? own,
      set(value: unknown) {
        plugin[name] = value;
      },
    });
  }
}

/**
 * Calls `takeOver` when an object that was assigned to `ko[name]` is later given the member `sign`. A stand-in that
 * a test assigns comes with its members, and so takes nothing over.
 */
function watch(ko: Members, name: string, sign: string, takeOver: (plugin: Members) => void): void {
  let current = ko[name];
  Object.defineProperty(ko, name, {
    ...PLAIN,
    get: () => current,
    set(given: Members) {
      current = given;
      if (Object.isExtensible(given) && !(sign in given)) whenGiven(given, sign, () => takeOver(given));
    },
  });
}

export function yieldToOriginalPlugins(namespace: object): void {
  const ko = namespace as Members;
  watch(ko, 'validation', 'rules', (plugin) => {
    handOverTo(plugin as typeof validation);
    forward(validation, plugin);
  });
  watch(ko, 'postbox', 'topicCache', (plugin) => {
    // Those who have subscribed already hear the plugin's messages, and the latest ones stay known.
    (plugin as Handle)[NODE] = nodeOf(postbox);
    Object.assign(plugin.topicCache as object, postbox.topicCache);
    forward(postbox, plugin);
  });
}
