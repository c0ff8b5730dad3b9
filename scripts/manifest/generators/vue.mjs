import { NOTICE } from '../elements.mjs';
import { record, typedElementsOf, typeImports, union } from '../types.mjs';

/** The properties that a plain `v-model` may stand for. A control that can be a toggle or not has two. */
function modelsOf({ modelProperty, names, events }) {
  const has = (property) => names.includes(property);
  const fires = (event) => events.some(({ name }) => name === event);
  if (modelProperty === 'checked') return ['checked'];
  if (fires('input')) return ['value', 'checked'].filter(has);
  return has('open') && fires('close') ? ['open'] : [];
}

const hasColumns = ({ names }) => names.includes('columns');
const hasCells = (element) => hasColumns(element) || element.names.includes('renderItem');
const namedSlots = ({ declaration }) => (declaration.slots ?? []).map(({ name }) => name).filter(Boolean);

/** The type by which Vue's tools check a tag. */
function tagType(element) {
  const parameters = [element.anyInstance, `TagProps['${element.tag}']`];
  const value = element.properties.find(({ name }) => name === 'value');
  if (hasCells(element)) {
    return `${hasColumns(element) ? 'TableTag' : 'ListTag'}<${parameters}, ${union(namedSlots(element))}>`;
  }
  if (modelsOf(element).includes('checked')) return `ToggleTag<${parameters}>`;
  return `${value?.type?.text === 'string' ? 'TextTag' : 'Tag'}<${parameters}>`;
}

function templateTypes(elements) {
  const props = elements.map((element) => {
    const { tag, anyInstance, bareNames, eventTypes } = element;
    const parameters = [anyInstance, union(bareNames), record(eventTypes), union(modelsOf(element))];
    return `'${tag}': Props<${parameters}>;`;
  });
  const tags = elements.map((element) => `'${element.tag}': ${tagType(element)};`);
  return `// ${NOTICE}
import type {} from 'vue';
${typeImports(elements)}
import type { ListTag, Props, TableTag, Tag, TextTag, ToggleTag } from '../props.js';

/** What a template may give each tag. */
export interface TagProps {
${props.join('\n')}
}

declare module 'vue' {
  interface GlobalComponents {
${tags.join('\n')}
  }
}
`;
}

function tags(elements) {
  const facts = elements.map((element) => {
    const words = [element.bareNames, element.events.map(({ name }) => name), modelsOf(element)];
    return `'${element.tag}': [${words.map((names) => `'${names.join(' ')}'`)}],`;
  });
  const lists = elements
    .filter(hasCells)
    .map((element) => [element.tag, { hasColumns: hasColumns(element), slots: namedSlots(element) }]);
  return `// ${NOTICE}

/** For the compiler: each tag's properties, its events, and what a plain \`v-model\` may stand for. */
export const TAGS: Record<string, [properties: string, events: string, models: string]> = {
${facts.join('\n')}
};

/** The tags whose cells take scoped slots, each with the named slots that it has of its own. */
export const LISTS: Record<string, { hasColumns: boolean; slots: string[] }> = ${JSON.stringify(Object.fromEntries(lists))};
`;
}

export default function vue(manifest) {
  const elements = typedElementsOf(manifest);
  return {
    'adapters/vue/generated/template-types.ts': templateTypes(elements),
    'adapters/vue/generated/tags.ts': tags(elements),
  };
}
