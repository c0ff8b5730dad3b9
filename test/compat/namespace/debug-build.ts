import { bothKnockouts } from '../../support/both-knockouts.js';
import { loadScript } from '../../support/load-script.js';

await loadScript('/node_modules/knockout/build/output/knockout-latest.debug.js');
const debug = window.ko;
delete window.ko;

/**
 * As `bothKnockouts`, with Knockout's debug build for the twin. Until the test ends, `wrap(object, key, wrapper)`
 * replaces a method with `wrapper(callOriginal, ...args)`, and `spy` lists what `note` makes of each call.
 */
export function bothDebugBuilds(title, scenarios) {
  const withTools = (kit) => {
    const undo = [];
    afterEach(() =>
      undo
        .splice(0)
        .reverse()
        .forEach((step) => step()),
    );
    const set = (object, key, value) => {
      const original = object[key];
      object[key] = value;
      undo.push(() =>
        original === undefined ? Reflect.deleteProperty(object, key) : (object[key] = original),
      );
    };
    const wrap = (object, key, wrapper) => {
      const original = object[key];
      set(object, key, function (...args) {
        return wrapper((...given) => original.apply(this, given.length ? given : args), ...args);
      });
    };
    const spy = (object, key, note) => {
      const calls = [];
      wrap(object, key, (original, ...args) => {
        calls.push(note(...args));
        return original();
      });
      return calls;
    };
    const register = (name, config) => {
      kit.ko.components.register(name, { synchronous: true, ...config });
      undo.push(() => kit.ko.components.unregister(name));
    };
    scenarios({ ...kit, undo, set, wrap, spy, register });
  };
  bothKnockouts(title, withTools, debug);
}
