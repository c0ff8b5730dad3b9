import { expect } from '@open-wc/testing';
import { applyBindings, components, whenReady } from '../../src/entries/index.js';
import { mapping } from '../../src/entries/mapping.js';
import { freshName } from '../support/components.js';
import { place, uncaught } from '../support/page.js';

const PAGE = await (await fetch('/docs/security.md')).text();

/** The figure that the docs give, so that they cannot drift from the code. */
function stated(limit) {
  const row = PAGE.split('\n').find((line) => line.startsWith(`| ${limit}`));
  return parseInt(row.split('|')[2].replaceAll(',', ''));
}

function shown(binding) {
  const element = place().appendChild(document.createElement('p'));
  element.dataset.bind = binding;
  applyBindings({}, element);
  return element.textContent;
}

const nest = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, 1);

describe('the stated limit', () => {
  it('on the length of an attribute holds', () => {
    const limit = stated('Length of');
    const binding = (length) => `text:'${'a'.repeat(length - 7)}'`;
    expect(shown(binding(limit))).to.have.length(limit - 7);
    expect(() => shown(binding(limit + 1))).to.throw(`the limit is ${limit} characters`);
  });

  it('on length is refused with an excerpt, as is any fault in a long binding', () => {
    const long = 'a'.repeat(5000);
    const faults = [
      [`text: '${'a'.repeat(stated('Length of'))}'`, 'too long'],
      [`text: '${long}' + ) + '${long}'`, "aaa' + ) + 'aaa"],
      [`text: 1 '${long}'`, 'Unexpected token'],
      [`text: ${long}`, 'aaa is not defined'],
      [`text: '${long}'.length()`, 'length is not a function'],
      [`text: /(${long}/`, 'Position'],
      [`template: '${long}'`, 'Cannot find template'],
    ];
    for (const [binding, part] of faults)
      expect(() => shown(binding))
        .to.throw(part)
        .with.property('message')
        .with.lengthOf.below(600);
  });

  it('on brackets holds', () => {
    const limit = stated('Brackets');
    for (const wrap of [(inner) => `(${inner})`, (inner) => `[${inner}]`, (inner) => `\`\${${inner}}\``]) {
      expect(shown(`text: ${nest(limit, wrap)}`)).to.equal('1');
      expect(() => shown(`text: ${nest(limit + 1, wrap)}`)).to.throw(`the limit is ${limit} brackets`);
    }
  });

  it('on levels holds, and comes before the end of the stack', () => {
    const limit = stated('Operators');
    for (const wrap of [(a) => `${a}*1`, (a) => `+ ${a}`, (a) => `0?0:${a}`, (a) => `${a}||0`]) {
      expect(shown(`text: ${nest(limit - 10, wrap)}`)).to.equal('1');
      expect(() => shown(`text: ${nest(limit * 10, wrap)}`)).to.throw(`the limit is ${limit} levels`);
    }
  });

  it('on mapping holds, for objects and arrays', () => {
    const limit = stated('Depth of data');
    for (const wrap of [(inner) => ({ inner }), (inner) => [inner]]) {
      const data = nest(limit - 1, wrap);
      expect(JSON.stringify(mapping.toJS(mapping.fromJS(data)))).to.equal(JSON.stringify(data));
      expect(() => mapping.fromJS(nest(limit + 1, wrap))).to.throw(RangeError, `more than ${limit} levels`);
    }
  });

  it('on components holds', async () => {
    const limit = stated('Components');
    const tag = freshName();
    components.register(tag, {
      template: `<!-- ko if: left --><${tag} params="left: left - 1"></${tag}><!-- /ko -->`,
    });
    async function render(depth) {
      const root = place(`<${tag} params="left: ${depth - 1}"></${tag}>`);
      let fault;
      await uncaught(() => whenReady(root).catch((error) => (fault = error.message)));
      return fault ?? root.querySelectorAll(tag).length;
    }
    expect(await render(limit)).to.equal(limit);
    expect(await render(limit + 1)).to.contain(`${limit} components deep`);
  });
});
