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

function wrapper(element) {
  const { tag, className, description, generic, names } = element;
  const events = eventProps(element);
  const instance = `${className}Element${generic ? '<Item>' : ''}`;
  const listened = events.filter(({ event }) => event).map(({ prop, event }) => [prop, event]);
  const props = `WrapperProps<${instance}, ${union(names)}, ${record(events.map(({ prop, type }) => [prop, type]))}>`;
  return `
/** \`<${tag}>\`. ${description.split('\n\n')[0].replaceAll('\n', '\n * ')} */
export const ${className} = /* @__PURE__ */ wrap('${tag}', ${className}Element, '${className}', ${JSON.stringify(Object.fromEntries(listened))}) as
  ${generic ? '<Item = unknown>' : ''}(props: ${props}) => ReactElement;`;
}

function wrappers(elements) {
  const imports = elements.map(({ className, imports, from }) => {
    const names = [`${className} as ${className}Element`, ...imports.map((name) => `type ${name}`)];
    return `import { ${names} } from ${from};`;
  });
  return `// ${NOTICE}
import type { ReactElement } from 'react';
${imports.join('\n')}
import type { WrapperProps } from '../props.js';
import { wrap } from '../wrap.js';
${elements.map(wrapper).join('\n')}
`;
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
    'adapters/react/generated/wrappers.ts': wrappers(elements),
    'adapters/react/generated/jsx.ts': jsx(elements),
  };
}
