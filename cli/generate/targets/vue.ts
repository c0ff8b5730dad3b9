import { kebabCase } from '../../names.js';
import { code, list, object, quote, record, sourceFile, union } from '../code.js';
import type { Context, Target } from '../context.js';
import { bareNamesOf, namesOf, type Element } from '../elements.js';
import { Imports } from '../imports.js';
import { answerOf, attributesOf, cellsOf, changesOf, isBuiltOn, isFromKnockon } from '../traits.js';

interface Model {
  /** The properties that it may stand for. A control that can be a toggle or not has two. */
  properties: string[];
  events: string[];
}

/** What a plain `v-model` binds, if anything. */
function modelOf(element: Element, context: Context): Model | undefined {
  const answer = answerOf(element);
  const opening = changesOf(element).get('open');
  if (!answer) return opening && { properties: ['open'], events: opening };
  const mayToggle = isBuiltOn(context, element, 'LikeWidget');
  return { properties: mayToggle ? ['value', 'checked'] : [answer.property], events: answer.events };
}

/** Vue has its own meaning for these, whatever the element has. */
const RESERVED = ['key', 'ref', 'is', 'class', 'style'];

const propsOf = (element: Element): string[] =>
  bareNamesOf(element).filter((name) => !RESERVED.includes(name));

/** The attributes that no prop stands for. Those of Knockon's classes are HTML's own, and Vue's to know. */
function otherAttributesOf(element: Element, context: Context): string[] {
  const known = [...RESERVED, ...propsOf(element)].flatMap((name) => [name, kebabCase(name)]);
  const own = element.attributes.filter((attribute) => !isFromKnockon(context, attribute));
  return namesOf(own).filter((name) => !known.includes(name));
}

const namedSlots = ({ declaration }: Element): string[] => namesOf(declaration.slots ?? []).filter(Boolean);

const strings = (names: string[]): string => list('[]', names.map(quote));

/** The helper that gives the type by which Vue's tools check a tag. */
function kindOf(element: Element, context: Context): string {
  const cells = cellsOf(context, element);
  if (cells) return cells === 'columns' ? 'TableTag' : 'ListTag';
  if (modelOf(element, context)?.properties.includes('checked')) return 'ToggleTag';
  const value = element.properties.find(({ name }) => name === (element.model ?? 'value'));
  return /^string( \| (null|undefined))*$/.test(value?.type?.text ?? '') ? 'TextTag' : 'Tag';
}

function types(context: Context): string {
  const imports = new Imports(context, ['TagProps']);
  const fromRuntime = (name: string): string => imports.type(name, imports.runtime('vue'));
  const props = context.elements.map((element) => {
    const attributes = otherAttributesOf(element, context);
    const parameters = [
      imports.instance(element),
      union(propsOf(element)),
      record(imports.events(element)),
      union(modelOf(element, context)?.properties ?? []),
      ...(attributes.length ? [union(attributes)] : []),
    ];
    return `${quote(element.tag)}: ${imports.withAnyItems(element, fromRuntime('Props') + list('<>', parameters))};`;
  });
  const tags = context.elements.map((element) => {
    const parameters = [
      imports.withAnyItems(element, imports.instance(element)),
      `TagProps[${quote(element.tag)}]`,
      ...(cellsOf(context, element) ? [union(namedSlots(element))] : []),
    ];
    return `${quote(element.tag)}: ${fromRuntime(kindOf(element, context))}${list('<>', parameters)};`;
  });
  const text = code`
    /** What a template may give each tag. */
    export interface TagProps {
      ${props}
    }

    declare module 'vue' {
      interface GlobalComponents {
        ${tags}
      }
    }`;
  return sourceFile(["import type {} from 'vue';", imports.lines()], text);
}

function tagInfo(element: Element, context: Context): string {
  const model = modelOf(element, context);
  const readsText = element.declaration.registered || isBuiltOn(context, element);
  const attributes = attributesOf(element)
    .filter(([name]) => !RESERVED.includes(name))
    .map(([name, attribute]) => [name, quote(attribute)] as const);
  return code`
    ${quote(element.tag)}: {
      properties: ${strings(propsOf(element))},
      events: ${strings(namesOf(element.events))},
      ${model && `model: { properties: ${strings(model.properties)}, events: ${strings(model.events)} },`}
      ${!readsText && `attributes: ${object(attributes)},`}
    },`;
}

function tags(context: Context): string {
  const imports = new Imports(context);
  const fromRuntime = (name: string): string => imports.type(name, imports.runtime('vue'));
  const lists = context.elements.flatMap((element) => {
    const cells = cellsOf(context, element);
    const info = `{ hasColumns: ${cells === 'columns'}, slots: ${strings(namedSlots(element))} }`;
    return cells ? [[element.tag, info] as const] : [];
  });
  const text = code`
    /** What the compiler knows of each tag. */
    export const TAGS: Record<string, ${fromRuntime('TagInfo')}> = {
      ${context.elements.map((element) => tagInfo(element, context))}
    };

    /** The tags whose cells take scoped slots. */
    export const LISTS: Record<string, ${fromRuntime('ListInfo')}> = ${object(lists)};`;
  return sourceFile(imports.lines(), text);
}

/** A Vite configuration imports this in Node, so it loads no element. */
function index(context: Context): string {
  const imports = new Imports(context);
  const runtime = imports.runtime('vue');
  const made = (type: string, create: string, ...parameters: string[]): string =>
    `${imports.type(type, runtime)} = /* @__PURE__ */ ${imports.value(create, runtime)}(${parameters.join(', ')})`;
  const source = object([
    ['module', quote(`${context.library.name}/vue`)],
    ['tags', 'TAGS'],
    ['lists', 'LISTS'],
  ]);
  const text = code`
    export type { TagProps } from './types.js';
    // Compiled templates import their helpers from here, since an application need not depend on Knockon itself.
    export { mergeCompilerOptions, modelProps, propertiesFrom, tagHooks } from ${imports.specifier(runtime)};

    /** Options for Vue's template compiler. They tell it these tags, and make \`v-model\` and \`v-slot\` work on them. */
    export const compilerOptions: ${made('CompilerOptions', 'createCompilerOptions', source)};

    /** As the child of a list or a table, draws its cells with the slots that it is given. */
    export const CellSlots: ${made('CellSlotsComponent', 'createCellSlots', 'LISTS')};

    /** The attributes that a tag is to have in a server's HTML. A template that is compiled for a server calls this. */
    export const serverProps: ${made('ServerProps', 'createServerProps', 'TAGS')};`;
  return sourceFile([imports.lines(), "import { LISTS, TAGS } from './tags.js';"], text);
}

/** The types of the tags in templates, and the compiler options that give them `v-model` and scoped slots. */
export const vue: Target = {
  folder: 'generated/vue',
  files: (context) => ({ 'types.ts': types(context), 'tags.ts': tags(context), 'index.ts': index(context) }),
};
