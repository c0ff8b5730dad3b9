import { pascalCase } from '../../../cli/names.ts';
import { NOTICE } from '../elements.mjs';
import { record, typedElementsOf, typeImports, union } from '../types.mjs';

/** As with React's own fields, `onChange` hears every edit. The DOM's `change` goes to `onCommit`. */
function eventProps({ eventTypes, names }) {
  const props = eventTypes.flatMap(([event, type]) => {
    if (event === 'change') return [{ prop: 'onCommit', event, type }];
    if (event === 'input')
      return [
        { prop: 'onChange', event, type },
        { prop: 'onInput', type },
      ];
    return [{ prop: `on${pascalCase(event)}`, event, type }];
  });
  return props.filter(({ prop }) => !names.includes(prop));
}

/** The hook that an element with one of these properties needs, and its file. */
const EXTENSIONS = [
  { properties: ['renderItem', 'columns'], hook: 'useCells', file: 'use-cells' },
  { properties: ['formAction'], hook: 'useFormAction', file: 'use-form-action' },
];

/** Each has a module of its own, because Next.js sends a browser the whole of a `'use client'` module. */
function wrapper(element) {
  const { tag, className, description, generic, names, imports, from } = element;
  const events = eventProps(element);
  const instance = `${className}Element${generic ? '<Item>' : ''}`;
  const listened = events.filter(({ event }) => event).map(({ prop, event }) => [prop, event]);
  const props = `WrapperProps<${instance}, ${union(names)}, ${record(events.map(({ prop, type }) => [prop, type]))}>`;
  const extension = EXTENSIONS.find(({ properties }) => properties.some((name) => names.includes(name)));
  return `// ${NOTICE}
'use client';

import type { ReactElement } from 'react';
import { ${[`${className} as ${className}Element`, ...imports.map((name) => `type ${name}`)]} } from ${from};
import type { WrapperProps } from '../props.js';${extension ? `\nimport { ${extension.hook} } from '../${extension.file}.js';` : ''}
import { wrap } from '../wrap.js';

/** \`<${tag}>\`. ${description.split('\n\n')[0].replaceAll('\n', '\n * ')} */
export const ${className} = /* @__PURE__ */ wrap({
  tagName: '${tag}',
  elementClass: ${className}Element,
  displayName: '${className}',
  events: ${JSON.stringify(Object.fromEntries(listened))},${extension ? `\nuseExtension: ${extension.hook},` : ''}
}) as ${generic ? '<Item = unknown>' : ''}(props: ${props}) => ReactElement;
`;
}

function wrappers(elements) {
  const lines = elements.map(({ tag, className }) => `export { ${className} } from './${tag}.js';`);
  return `// ${NOTICE}\n${lines.join('\n')}\n`;
}

function jsx(elements) {
  const tags = elements.map(
    ({ tag, anyInstance, bareNames, eventTypes }) =>
      `'${tag}': BareProps<${anyInstance}, ${union(bareNames)}, ${record(eventTypes)}>;`,
  );
  return `// ${NOTICE}
import type {} from 'react';
${typeImports(elements)}
import type { BareProps } from '../props.js';

/** The props of each bare tag. */
export interface TagProps {
${tags.join('\n')}
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it as one.
  namespace JSX {
    interface IntrinsicElements {
${elements.map(({ tag }) => `'${tag}': TagProps['${tag}'];`).join('\n')}
    }
  }
}
`;
}

export default function react(manifest) {
  const elements = typedElementsOf(manifest);
  return {
    ...Object.fromEntries(elements.map((each) => [`adapters/react/generated/${each.tag}.ts`, wrapper(each)])),
    'adapters/react/generated/wrappers.ts': wrappers(elements),
    'adapters/react/generated/jsx.ts': jsx(elements),
  };
}
