import { bothKnockouts } from '../../support/both-knockouts.js';
import { loadScript } from '../../support/load-script.js';

export async function loadFor(ko, path) {
  window.ko = ko;
  await loadScript(`/node_modules/knockout.validation/${path}`);
  delete window.ko;
}

export const settle = (delay = 20) => new Promise((resolve) => setTimeout(resolve, delay));

/** Describes the same scenarios for Knockout with its plugin, and for ours. */
export function bothPlugins(title, scenarios) {
  bothKnockouts(title, (kit) => {
    const { ko } = kit;
    before(() => ko.validation || loadFor(ko, 'dist/knockout.validation.js'));
    afterEach(() => ko.validation.reset());
    scenarios({ ...kit, field: (value, rules) => ko.observable(value).extend(rules) });
  });
}
