import ours from '../../src/ko/index.js';
import { loadScript } from './load-script.js';

await loadScript('/node_modules/knockout/build/output/knockout-latest.js');
const knockout = window.ko;
delete window.ko;

/**
 * Describes the same scenarios twice: for the `knockout` package, which shows that they expect the right thing,
 * and for ours. `bind(markup, viewModel)` gives a bound `<div>` that is in the document until the test ends.
 */
export function bothKnockouts(title, scenarios, twin = knockout) {
  for (const [name, ko] of Object.entries({ Knockout: twin, Knockon: ours })) {
    describe(`${title}, in ${name}`, () => {
      const roots = [];
      afterEach(() => roots.splice(0).forEach((root) => ko.removeNode(root)));
      const place = (markup = '') => {
        const root = document.body.appendChild(document.createElement('div'));
        root.innerHTML = markup;
        roots.push(root);
        return root;
      };
      const bind = (markup, viewModel) => {
        const root = place(markup);
        ko.applyBindings(viewModel, root);
        return root;
      };
      scenarios({ ko, place, bind, isOurs: ko === ours });
    });
  }
}
