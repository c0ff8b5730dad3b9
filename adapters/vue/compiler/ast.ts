// The nodes of Vue's template compiler, whose types and enums `vue` does not export.
import { camelize } from 'vue';
import type { CompilerOptions } from 'vue/compiler-sfc';

export type Transform = NonNullable<CompilerOptions['nodeTransforms']>[number];
export type Context = Parameters<Transform>[1];
type DirectiveTransform = NonNullable<Context['directiveTransforms'][string]>;
export type Directive = Parameters<DirectiveTransform>[0];
export type Element = Parameters<DirectiveTransform>[1];
export type Prop = Element['props'][number];
export type Expression = NonNullable<Directive['exp']>;
type Location = Element['loc'];

const SIMPLE_EXPRESSION = 4;
const DIRECTIVE = 7;
const COMPOUND_EXPRESSION = 8;
const NOT_CONSTANT = 0;

/** The `tagType` of an element that is a component. */
export const COMPONENT = 1;

export function isDirective(prop: Prop, name: string): prop is Directive {
  return prop.type === DIRECTIVE && prop.name === name;
}

/** The argument of a directive in camel case, unless it has none or computes it. */
export function staticArgument({ arg }: Directive): string | undefined {
  return arg && 'isStatic' in arg && arg.isStatic ? camelize(arg.content) : undefined;
}

/** A fixed name, such as a directive's argument. */
export function word(content: string, loc: Location): Directive['modifiers'][number] {
  return { type: SIMPLE_EXPRESSION, content, isStatic: true, constType: NOT_CONSTANT, loc };
}

/** JavaScript that the compiler writes as it is given, and never evaluates ahead of a render. */
export function code(loc: Location, ...pieces: unknown[]): Expression {
  const variable = { ...word('', loc), isStatic: false };
  return { type: COMPOUND_EXPRESSION, children: [variable, ...pieces], loc } as Expression;
}

/** `v-bind:name="exp"`, or without a name `v-bind="exp"`. */
export function bind(exp: Expression, name?: string): Directive {
  const { loc } = exp;
  return { type: DIRECTIVE, name: 'bind', arg: name ? word(name, loc) : undefined, exp, modifiers: [], loc };
}

/** Has the compiled template import an export of `module`, and returns what it is called there. */
export function imported(name: string, module: string, context: Context): string {
  // One template may use the tags of several libraries, whose helpers have the same names.
  const modules = [...new Set([...context.imports.map(({ path }) => path), module])];
  const local = `_knockon${modules.indexOf(module)}_${name}`;
  const exp = `{ ${name} as ${local} }`;
  if (!context.imports.some((each) => each.exp === exp)) context.imports.push({ exp, path: module });
  return local;
}

export function reportError(problem: string, element: Element, { loc }: Prop, context: Context): void {
  const error = new SyntaxError(`<${element.tag}> ${loc.source}: ${problem}`);
  context.onError(Object.assign(error, { code: 'knockon-model', loc }));
}
