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

function templateTypes(elements) {
  const props = elements.map((element) => {
    const { tag, anyInstance, bareNames, eventTypes } = element;
    const parameters = [anyInstance, union(bareNames), record(eventTypes), union(modelsOf(element))];
    return `'${tag}': Props<${parameters}>;`;
  });
  const tags = elements.map(({ tag, anyInstance }) => `'${tag}': Tag<${anyInstance}, TagProps['${tag}']>;`);
  return `// ${NOTICE}
import type {} from 'vue';
${typeImports(elements)}
import type { Props, Tag } from '../props.js';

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
    const lists = [element.bareNames, element.events.map(({ name }) => name), modelsOf(element)];
    return `'${element.tag}': [${lists.map((names) => `'${names.join(' ')}'`)}],`;
  });
  return `// ${NOTICE}

/** For the compiler: each tag's properties, its events, and what a plain \`v-model\` may stand for. */
export const TAGS: Record<string, [properties: string, events: string, models: string]> = {
${facts.join('\n')}
};
`;
}

export default function vue(manifest) {
  const elements = typedElementsOf(manifest);
  return {
    'adapters/vue/generated/template-types.ts': templateTypes(elements),
    'adapters/vue/generated/tags.ts': tags(elements),
  };
}
