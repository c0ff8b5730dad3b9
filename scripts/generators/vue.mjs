import { elementsOf } from '../lib/manifest-elements.mjs';
import { HEADER, record, typeImports, typesOf, union, withoutHandlers } from './react.mjs';

/** The properties that a plain `v-model` may stand for. A control that can be a toggle or not has two. */
function modelsOf(element) {
  const { modelProperty, events } = element;
  const has = (property) => typesOf(element).names.includes(property);
  const fires = (event) => events.some(({ name }) => name === event);
  if (modelProperty === 'checked') return ['checked'];
  if (fires('input')) return ['value', 'checked'].filter(has);
  return has('open') && fires('close') ? ['open'] : [];
}

function templateTypes(elements) {
  const props = elements.map((element) => {
    const { anyInstance, names, eventTypes } = typesOf(element);
    const parameters = [
      anyInstance,
      union(withoutHandlers(names)),
      record(eventTypes),
      union(modelsOf(element)),
    ];
    return `'${element.tag}': Props<${parameters}>;`;
  });
  const tags = elements.map(
    (element) => `'${element.tag}': Tag<${typesOf(element).anyInstance}, TagProps['${element.tag}']>;`,
  );
  return `${HEADER}import type {} from 'vue';
${typeImports(elements)}
import type { AnyItem, Props, Tag } from './props.js';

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
    const names = (list) => `'${list.join(' ')}'`;
    const { names: properties, eventTypes } = typesOf(element);
    const lists = [withoutHandlers(properties), eventTypes.map(([name]) => name), modelsOf(element)];
    return `'${element.tag}': [${lists.map(names)}],`;
  });
  return `${HEADER}
/** For the compiler: each tag's properties, its events, and what a plain \`v-model\` may stand for. */
export const TAGS: Record<string, [properties: string, events: string, models: string]> = {
${facts.join('\n')}
};
`;
}

export default function generate(manifest) {
  const elements = elementsOf(manifest);
  return {
    'src/frameworks/vue/template-types.ts': templateTypes(elements),
    'src/frameworks/vue/tags.ts': tags(elements),
  };
}
