// What `require('knockon/ko')` gives: the `ko` object itself, which plugins write to, and not a module's namespace.
'use strict';

/** Loads the script, which holds all that it needs. As with Knockout, `require` leaves no global behind. */
function loadScript() {
  const hadGlobal = Object.hasOwn(globalThis, 'ko');
  // Bundlers follow `require` and `module.require`, and would add the script as a second copy.
  const self = module;
  const ko = self.require('knockon/dist/browser/ko.js');
  if (!hadGlobal) delete globalThis.ko;
  return ko;
}

/** The ES modules come first, because they share their observables with the other entry points. */
function load() {
  try {
    return require('../../src/ko/index.js').default;
  } catch (error) {
    // Jest, and Node before 20.19, cannot require an ES module.
    if (error.name === 'SyntaxError' || error.code === 'ERR_REQUIRE_ESM') return loadScript();
    throw error;
  }
}

const ko = load();

// This is for code that takes the default export by hand, or was compiled with no interop helper.
Object.defineProperty(ko, 'default', { value: ko, writable: true, configurable: true });

module.exports = ko;
