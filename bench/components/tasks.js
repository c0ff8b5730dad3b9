import { expectEqual } from '../lib/page.js';

const COUNT = 1000;

export function componentTasks(ko) {
  ko.components.register('score-card', {
    viewModel: function ({ name, score }) {
      this.name = name;
      this.score = score;
      this.add = () => score(score() + 1);
    },
    template: '<b data-bind="text: name"></b><button data-bind="click: add, text: score"></button>',
  });
  return {
    '1,000 components with params': (root) => {
      const players = Array.from({ length: COUNT }, () => ({ name: 'A', score: ko.observable(1) }));
      root.innerHTML = `<div data-bind="foreach: players, descendantsComplete: done">
        <score-card params="name: name, score: score"></score-card></div>`;
      return {
        run: () => new Promise((done) => ko.applyBindings({ players, done }, root)),
        check: () => expectEqual(root.textContent.replace(/\s/g, ''), 'A1'.repeat(COUNT)),
        end: () => ko.cleanNode(root),
      };
    },
  };
}
