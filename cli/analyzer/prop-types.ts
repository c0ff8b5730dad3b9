import type ts from 'typescript';
import type { Sources } from './sources.js';

/** The type of each member of `types`, and the default that its lower-case spelling brings. */
const BUILT_IN = [
  { name: 'String', type: 'string', default: "''" },
  { name: 'Number', type: 'number', default: '0' },
  { name: 'Boolean', type: 'boolean', default: 'false' },
  { name: 'Function', type: 'Function', default: '() => undefined' },
  { name: 'Object', type: 'object', default: '{}' },
  { name: 'Array', type: 'unknown[]', default: '[]' },
  { name: 'Date', type: 'Date', default: 'new Date()' },
  { name: 'RegExp', type: 'RegExp', default: '/(?:)/' },
  { name: 'Node', type: 'Node', default: 'null' },
  { name: 'Element', type: 'Element', default: 'null' },
];

/** The options of a property. A shape may have fields of these names, but has others too. */
const OPTIONS =
  'type default required validator attribute reflect converter state hasChanged noAccessor useDefault'.split(
    ' ',
  );

function union(members: string[]): string {
  return members.includes('unknown') ? 'unknown' : [...new Set(members)].join(' | ');
}

/** A declaration's options. A bare type is short for `{ type }`. */
export function optionsOf(sources: Sources, declaration: ts.Node | undefined): Map<string, ts.Node> {
  const value = sources.resolve(declaration);
  const isOptions = !value || (sources.ts.isObjectLiteralExpression(value) && !isShape(sources, value));
  return isOptions ? sources.members(value) : new Map([['type', value]]);
}

/** Whether an object holds the types of fields, and not the options of a property. */
function isShape(sources: Sources, object: ts.Node): boolean {
  const { ts } = sources;
  const entries = [...sources.members(object)].map(([key, member]) => ({
    key,
    value: sources.resolve(member),
  }));
  const isData = (value: ts.Node | undefined): boolean =>
    /^(['"`\d-].*|true|false|null|\[\s*\])$/s.test(value?.getText() ?? '');
  return (
    !entries.some(({ value }) => isData(value)) &&
    entries.some(({ key, value }) => !OPTIONS.includes(key) && !ts.isFunctionLike(value))
  );
}

function shapeText(sources: Sources, object: ts.Node | undefined, trail: ts.Node[]): string {
  const fields = [...sources.members(object)].map(([name, field]) => {
    const options = optionsOf(sources, field);
    const required = sources.resolve(options.get('required'))?.getText() === 'true';
    const key = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
    return `${key}${required ? '' : '?'}: ${typeText(sources, options.get('type'), trail)}`;
  });
  return fields.length ? `{ ${fields.join('; ')} }` : 'object';
}

/** The default that a type such as `types.number` brings. */
export function defaultOfType(sources: Sources, spec: ts.Node | undefined): string | undefined {
  const name = sources.external(spec)?.name;
  return BUILT_IN.find((each) => each.name.toLowerCase() === name)?.default;
}

/**
 * A property's type, as TypeScript would write it.
 *
 * @param outer The types that this one is part of, to detect a cycle.
 */
export function typeText(sources: Sources, spec: ts.Node | undefined, outer: ts.Node[] = []): string {
  const { ts } = sources;
  const value = sources.resolve(spec);
  if (!value || outer.includes(value)) return 'unknown';
  const trail = [...outer, value];
  if (ts.isCallExpression(value)) return typeOfCall(sources, value, trail);
  if (ts.isObjectLiteralExpression(value))
    return isShape(sources, value) ? shapeText(sources, value, trail) : 'unknown';
  const members = sources.items(value);
  if (members) return union(members.map((member) => typeText(sources, member, trail)));
  const name = (ts.isClassLike(value) ? value.name?.text : sources.external(value)?.name) ?? '';
  const builtIn = BUILT_IN.find((each) => each.name === name || each.name.toLowerCase() === name);
  if (builtIn) return builtIn.type;
  // A name with a capital is taken for a class.
  return /^[A-Z]/.test(name) ? name : 'unknown';
}

/** The type that a call such as `types.oneOf(…)` stands for. */
function typeOfCall(
  sources: Sources,
  { expression, arguments: args }: ts.CallExpression,
  trail: ts.Node[],
): string {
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
    case 'shape':
      return shapeText(sources, args[0], trail);
    default:
      return 'unknown';
  }
}
