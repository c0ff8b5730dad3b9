/* global it, beforeEach */
// SET_UP says how the DOM becomes global, and WHEN at what time.
const { JSDOM } = require('jsdom');
const { bindings, components, additions, outlets } = require('./scenarios.cjs');

let cleanUp;
const setUp = {
  'jsdom-global'() {
    cleanUp?.();
    cleanUp = require('jsdom-global')();
  },
  'two globals'() {
    globalThis.window = new JSDOM().window;
    globalThis.document = window.document;
  },
}[process.env.SET_UP];

const { WHEN } = process.env;
if (WHEN !== 'after') setUp();
const ko = require('knockout');
if (WHEN === 'after') setUp();
if (WHEN === 'for each test') beforeEach(setUp);

// Knockout parses markup with the document that there was when it loaded.
const groups = ko.draft ? [bindings, components, additions] : WHEN === 'after' ? [] : [bindings, components];
if (ko.draft && WHEN !== 'after') groups.push(outlets);
for (const [title, run] of groups.flatMap(Object.entries)) it(title, () => run(ko));

it('binds a node', () => {
  const node = document.createElement('p');
  ko.applyBindingsToNode(node, { text: 'a' });
  require('node:assert').equal(node.textContent, 'a');
});
