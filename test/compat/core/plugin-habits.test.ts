import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { expectWarnings } from '../../support/warnings.js';
import { bothWays } from './both-ways.js';

bothKnockouts('A context as an object', ({ ko, bind }) => {
  const root = { name: 'root' };
  const contextIn = (markup) => ko.contextFor(bind(markup, root).querySelector('u'));
  const rowContext = () => contextIn('<p data-bind="foreach: [5]"><b data-bind="using: 6"><u></u></b></p>');
  const namesOf = (context) => Object.keys(context).filter((name) => !name.startsWith('_'));

  it('owns its variables', () => {
    const atTheTop = ['$data', '$parents', '$rawData', '$root', 'ko'];
    expect(namesOf(contextIn('<u></u>'))).to.have.members(atTheTop);
    expect(namesOf(rowContext())).to.have.members([...atTheTop, '$index', '$parent', '$parentContext']);
  });

  it('can be copied and serialized', () => {
    const copy = ko.utils.extend({}, rowContext());
    expect([copy.$root, copy.$parent, copy.$parents, copy.$index()]).to.eql([root, 5, [5, root], 0]);
    expect(JSON.parse(ko.toJSON(rowContext()))).to.deep.include({ $root: root, $parent: 5, $index: 0 });
  });

  it('has its methods in a copy that is made with for…in', () => {
    const [context, copy] = [rowContext(), {}];
    for (const name in context) copy[name] = context[name];
    expect([copy.extend, copy.createChildContext]).to.eql([context.extend, context.createChildContext]);
  });

  it('passes on what is assigned to it, and changes no other variable', () => {
    const context = rowContext();
    const earlier = context.createChildContext(7);
    Object.assign(context, { $data: 'data', $root: 'other', $index: 3, $parentContext: null });
    context.$parents.push('more');
    const { $root, $index, $parents } = context.createChildContext(8);
    expect([$root, $index, $parents]).to.eql(['other', 3, ['data', 5, root, 'more']]);
    expect([context.$parent, earlier.$parent, earlier.$root]).to.eql([5, 6, root]);
  });
});

bothWays('The text of a binding', ({ ko, bind, first, handler, override, isOurs, stamped }) => {
  it('is given by its accessor, and by a function in it', () => {
    const seen = [];
    handler('read', { init: (_node, value) => void seen.push(String(value), ...value().map(String)) });
    bind('<i data-bind="read: [function(a){return a}, a=>a]"></i>');
    const functions = ['function(a){return a}', 'a=>a'];
    expect(seen).to.eql([`function(){return [${functions}] }`, ...functions]);
    const node = first('<i data-bind="read: [], own: a . b ( 1 , 2 )"></i>');
    const { own } = ko.bindingProvider.instance.getBindingAccessors(node, ko.contextFor(node));
    expect(String(own)).to.equal('function(){return a . b( 1,2) }');
  });

  it('reaches preprocess without the spaces around delimiters', () => {
    const seen = [];
    // Parsed text is cached, so each run needs its own.
    const key = stamped ? 'stamped' : 'placed';
    handler(key, { preprocess: (value) => void seen.push(value) });
    bind(`<i data-bind="${key}: { a : 'b , c' , d: [ /e , f/ ] } | g : 1"></i>`);
    expect(seen).to.eql([`{ a:'b , c',d:[/e , f/]} | g:1`]);
  });

  it('ends at a semicolon', () => {
    const warnings = [];
    override(console, 'warn', (text) => warnings.push(text));
    const node = document.createElement('i');
    node.dataset.bind = `text: (function () { var a = ';'; return a; })(); visible: ${stamped} && 0`;
    ko.applyBindings({}, node);
    expect([node.textContent, node.style.display]).to.eql([';', '']);
    expectWarnings(warnings, isOurs ? ['separate bindings with commas'] : []);
  });
});

bothWays('A changed built-in handler', ({ ko, bind, handler, override }) => {
  for (const [changed, markup, expected] of [
    ['visible', '<i data-bind="hidden: 1"></i>', false],
    ['enable', '<input data-bind="disable: 0">', true],
    ['class', `<i data-bind="css: 'a'"></i>`, 'a'],
    ['checkedValue', '<input type="radio" data-bind="value: 2">', 2],
  ]) {
    it(`is heard by the other form of ${changed}`, () => {
      const seen = [];
      const { update } = ko.bindingHandlers[changed];
      handler(changed, { update: (node, value) => (seen.push(value()), update(node, value)) });
      bind(markup);
      expect(seen).to.eql([expected]);
    });
  }

  it('is heard by click, if it is event', () => {
    const [seen, go] = [[], () => {}];
    override(ko.bindingHandlers.event, 'init', (_node, value, all) => void seen.push(value(), all().other));
    bind('<i data-bind="click: go, other: 1"></i>', { go });
    expect(seen).to.eql([{ click: go }, 1]);
  });
});
