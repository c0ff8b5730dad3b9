/** @import ts from 'typescript' */
/** @import { Sources } from './sources.mjs' */

/** The type of each member of `types`, and the default that its lower-case spelling brings. */
const BUILT_IN = new Map([
  ['String', ['string', "''"]],
  ['Number', ['number', '0']],
  ['Boolean', ['boolean', 'false']],
  ['Function', ['Function', '() => undefined']],
  ['Object', ['object', '{}']],
  ['Array', ['unknown[]', '[]']],
  ['Date', ['Date', 'new Date()']],
  ['RegExp', ['RegExp', '/(?:)/']],
  ['Node', ['Node', 'null']],
  ['Element', ['Element', 'null']],
]);

/** @param {string[]} members */
const union = (members) => (members.includes('unknown') ? 'unknown' : [...new Set(members)].join(' | '));

/**
 * A declaration's options. A bare type is short for `{ type }`.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} declaration
 * @returns {Map<string, ts.Node>}
 */
export function optionsOf(sources, declaration) {
  const value = sources.resolve(declaration);
  if (!value || sources.ts.isObjectLiteralExpression(value)) return sources.members(value);
  return new Map([['type', value]]);
}

/**
 * The default that a type such as `types.number` brings.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} spec
 */
export function defaultOfType(sources, spec) {
  const { name } = sources.external(spec) ?? {};
  return [...BUILT_IN].find(([key]) => key.toLowerCase() === name)?.[1][1];
}

/**
 * A property's type, as TypeScript would write it.
 *
 * @param {Sources} sources
 * @param {ts.Node | undefined} spec
 * @param {ts.Node[]} outer The types that this one is part of, which tell a cycle.
 * @returns {string}
 */
export function typeText(sources, spec, outer = []) {
  const { ts } = sources;
  const value = sources.resolve(spec);
  if (!value || outer.includes(value)) return 'unknown';
  const trail = [...outer, value];
  if (ts.isCallExpression(value)) return typeOfCall(sources, value, trail);
  const members = sources.items(value);
  if (members) return union(members.map((member) => typeText(sources, member, trail)));
  const name = (ts.isClassLike(value) ? value.name?.text : sources.external(value)?.name) ?? '';
  const builtIn = [...BUILT_IN].find(([key]) => key === name || key.toLowerCase() === name);
  return builtIn?.[1][0] ?? (/^[A-Z]/.test(name) ? name : 'unknown');
}

/**
 * @param {Sources} sources
 * @param {ts.CallExpression} call
 * @param {ts.Node[]} trail
 */
function typeOfCall(sources, { expression, arguments: args }, trail) {
  const { ts } = sources;
  const list = args.flatMap((arg) => sources.items(ts.isSpreadElement(arg) ? arg.expression : arg) ?? [arg]);
  switch (sources.external(expression)?.name) {
    case 'oneOf':
      return union(
        list.map((choice) => {
          const text = sources.resolve(choice)?.getText() ?? '';
          return /^(['"].*|-?[\d.]+|true|false|null)$/.test(text) ? text : 'unknown';
        }),
      );
    case 'oneOfType':
      return union(list.map((member) => typeText(sources, member, trail)));
    case 'instanceof':
      return typeText(sources, args[0], trail);
    case 'arrayOf': {
      const item = typeText(sources, args[0], trail);
      return item.includes('|') ? `(${item})[]` : `${item}[]`;
    }
    case 'shape': {
      const fields = [...sources.members(args[0])].map(([name, field]) => {
        const options = optionsOf(sources, field);
        const required = sources.resolve(options.get('required'))?.getText() === 'true';
        const key = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
        return `${key}${required ? '' : '?'}: ${typeText(sources, options.get('type'), trail)}`;
      });
      return fields.length ? `{ ${fields.join('; ')} }` : 'object';
    }
    default:
      return 'unknown';
  }
}
