import type ts from 'typescript';
import type { Type } from './entries.js';
import type { Sources } from './sources.js';
import { literalText } from './type-choices.js';
import { composed } from './type-text.js';
import { arrayOf, readType, unionOf } from './types.js';
import { castOf, keyText } from './value-types.js';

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

/** A cast that says what a property holds: `PropType<Item[]>`, or a function that returns it, as in Vue. */
const CAST = /^(?:[\w.]*PropType<(.*)>|(?:new )?\(\) => (.*))$/s;

const UNKNOWN: Type = { text: 'unknown' };

/** A declaration's options. A bare type is short for `{ type }`. */
export function optionsOf(sources: Sources, declaration: ts.Node | undefined): Map<string, ts.Node> {
  const value = sources.resolve(declaration);
  if (!declaration || !value) return new Map();
  const isOptions = sources.ts.isObjectLiteralExpression(value) && !isShape(sources, value);
  return isOptions ? sources.members(value) : new Map([['type', declaration]]);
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

function typeOfShape(sources: Sources, object: ts.Node | undefined, trail: ts.Node[]): Type {
  const fields = [...sources.members(object)].map(([name, field]) => {
    const options = optionsOf(sources, field);
    const required = sources.resolve(options.get('required'))?.getText() === 'true';
    const type = typeOfSpec(sources, options.get('type'), trail);
    return { ...type, text: `${keyText(name)}${required ? '' : '?'}: ${type.text}` };
  });
  return composed(fields.length ? `{ ${fields.map(({ text }) => text).join('; ')} }` : 'object', fields);
}

/** The type that a cast or an annotation gives a property's type, on the way to where that is made. */
function castType(sources: Sources, spec: ts.Node | undefined): Type | undefined {
  for (const node of sources.steps(spec)) {
    const text = sources.ts.isVariableDeclaration(node) ? node.type?.getText() : castOf(sources, node);
    const [, argument, held = argument] = CAST.exec(text ?? '') ?? [];
    if (held) return readType(sources, held, node);
  }
  return undefined;
}

/** The default that a type such as `types.number` brings. */
export function defaultOfType(sources: Sources, spec: ts.Node | undefined): string | undefined {
  const name = sources.external(spec)?.name;
  return BUILT_IN.find((each) => each.name.toLowerCase() === name)?.default;
}

/**
 * What a property holds, by the `type` that it is declared with.
 *
 * @param outer The types that this one is part of, to detect a cycle.
 */
export function typeOfSpec(sources: Sources, spec: ts.Node | undefined, outer: ts.Node[] = []): Type {
  const { ts } = sources;
  const value = sources.resolve(spec);
  if (!value || outer.includes(value)) return UNKNOWN;
  const cast = castType(sources, spec);
  if (cast) return cast;
  const trail = [...outer, value];
  if (ts.isCallExpression(value)) return typeOfCall(sources, value, trail);
  if (ts.isObjectLiteralExpression(value))
    return isShape(sources, value) ? typeOfShape(sources, value, trail) : UNKNOWN;
  if (ts.isFunctionLike(value) && value.type && ts.isTypePredicateNode(value.type) && value.type.type)
    return readType(sources, value.type.type.getText(), value);
  const members = sources.items(value)?.map((member) => typeOfSpec(sources, member, trail));
  if (members) return unionOf(sources, members);
  const name = (ts.isClassLike(value) ? value.name?.text : sources.external(value)?.name) ?? '';
  const builtIn = BUILT_IN.find((each) => each.name === name || each.name.toLowerCase() === name);
  if (builtIn && !ts.isClassLike(value)) return { text: builtIn.type };
  // A name with a capital is taken for a class.
  if (!/^[A-Z]/.test(name)) return UNKNOWN;
  const written = ts.isClassLike(value) || ts.isImportSpecifier(value) ? value.name : value;
  return readType(sources, written?.getText() ?? name, value);
}

/** The type that a call such as `types.oneOf(…)` stands for. */
function typeOfCall(sources: Sources, call: ts.CallExpression, trail: ts.Node[]): Type {
  const { ts } = sources;
  const { expression, arguments: args, typeArguments } = call;
  const list = args.flatMap((arg) => sources.items(ts.isSpreadElement(arg) ? arg.expression : arg) ?? [arg]);
  const typeOf = (spec: ts.Node): Type => typeOfSpec(sources, spec, trail);
  switch (sources.external(expression)?.name) {
    case 'oneOf': {
      if (typeArguments) return readType(sources, typeArguments[0].getText(), call);
      const choices = list.map((choice) => ({ text: literalText(sources, choice) ?? 'unknown' }));
      return unionOf(sources, choices);
    }
    case 'oneOfType':
      return unionOf(sources, list.map(typeOf));
    case 'instanceof':
      return typeArguments ? readType(sources, typeArguments[0].getText(), call) : typeOf(args[0]);
    case 'arrayOf':
      return arrayOf(sources, typeOf(args[0]));
    case 'shape':
      return typeOfShape(sources, args[0], trail);
    default:
      return UNKNOWN;
  }
}
