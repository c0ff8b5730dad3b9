import { NOTICE } from '../elements.mjs';
import { record, typedElementsOf, typeImports, union } from '../types.mjs';

function describe({ tag, anyInstance, bareNames, attributes, eventTypes }) {
  const withProperty = attributes.filter(({ fieldName }) => bareNames.includes(fieldName));
  const others = attributes.filter((attribute) => !withProperty.includes(attribute));
  return `'${tag}': {
  element: ${anyInstance};
  properties: ${union(bareNames)};
  attributes: ${record(withProperty.map(({ name, fieldName }) => [name, `'${fieldName}'`]))};
  textAttributes: ${union(others.map(({ name }) => name))};
  events: ${record(eventTypes)};
};`;
}

/** Svelte, Solid and Preact each derive their template types from this one description. */
export default function tagTypes(manifest) {
  const elements = typedElementsOf(manifest);
  return {
    'adapters/shared/generated/tags.ts': `// ${NOTICE}
${typeImports(elements)}

/** Each tag's class, its writable properties, the attributes of those, its other attributes, and its events. */
export interface Tags {
${elements.map(describe).join('\n')}
}
`,
  };
}
