import { bothKnockouts } from '../../support/both-knockouts.js';

/** One row that leaves `$data` and `$parent` as they are. */
const ONE_ROW = "foreach: { data: [0], as: 'onlyRow', noChildContext: true }";

/**
 * Runs scenarios in both libraries, for markup that is bound in place and for markup that is stamped from a
 * template. `handler(name, definition)` and `override(object, key, value)` last until the test ends.
 */
export function bothWays(title, scenarios) {
  for (const stamped of [false, true]) {
    bothKnockouts(`${title}, ${stamped ? 'stamped' : 'in place'}`, (kit) => {
      const undo = [];
      afterEach(() =>
        undo
          .splice(0)
          .reverse()
          .forEach((step) => step()),
      );
      const override = (object, key, value) => {
        const [had, old] = [key in object, object[key]];
        undo.push(() => (had ? (object[key] = old) : Reflect.deleteProperty(object, key)));
        object[key] = value;
      };
      const bind = (markup, viewModel = {}) => {
        const root = kit.place(markup);
        if (stamped) root.setAttribute('data-bind', ONE_ROW);
        kit.ko.applyBindings(viewModel, root);
        return root;
      };
      scenarios({
        ...kit,
        stamped,
        bind,
        override,
        first: (markup, viewModel) => bind(markup, viewModel).firstElementChild,
        handler: (name, definition) => override(kit.ko.bindingHandlers, name, definition),
      });
    });
  }
}

/** Whole numbers below a limit, the same ones for the same seed. */
export function seeded(seed) {
  return (limit) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}
