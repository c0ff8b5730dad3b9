import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { elementsOf } from '../lib/manifest-elements.mjs';
import { root } from '../lib/project.mjs';

export const HEADER = '// Generated from custom-elements.json by `npm run manifest`. Do not edit.\n';

const capitalize = (name) => name[0].toUpperCase() + name.slice(1);

export const union = (names) => names.map((name) => `'${name}'`).join(' | ') || 'never';

export const record = (entries) =>
  entries.length ? `{ ${entries.map(([name, type]) => `'${name}': ${type}`).join('; ')} }` : 'object';

/** What TypeScript needs to know of an element, as written in a file of src/frameworks/<name>/. */
export function typesOf({ className, module, properties, events, declaration }) {
  // The manifest records neither type parameters nor where the types of events come from.
  const source = readFileSync(join(root, module.replace(/^dist\/(.+)\.js$/, '$1.ts')), 'utf8');
  const eventTypes = events.map(({ name, type }) => [name, type?.text ?? 'Event']);
  const exported = [...source.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => name);
  const used = exported.filter((name) => eventTypes.some(([, type]) => type.split(/\W/).includes(name)));
  const generic = source.includes(`class ${className}<`);
  return {
    from: `'../../../${module.replace(/^dist\//, '')}'`,
    imports: used,
    generic,
    anyInstance: generic ? `${className}<AnyItem>` : className,
    // An attribute's property is writable, even where it overrides an abstract getter.
    names: declaration.members
      .filter((member) => member.attribute || (properties.includes(member) && member.description))
      .map(({ name }) => name),
    eventTypes,
  };
}

/** As with React's own fields, `onChange` hears every edit. The DOM's `change` goes to `onCommit`. */
function eventProps({ eventTypes, names }) {
  const props = eventTypes.flatMap(([event, type]) => {
    if (event === 'change') return [{ prop: 'onCommit', event, type }];
    if (event === 'input')
      return [
        { prop: 'onChange', event, type },
        { prop: 'onInput', type },
      ];
    return [{ prop: `on${event.split('-').map(capitalize).join('')}`, event, type }];
  });
  return props.filter(({ prop }) => !names.includes(prop));
}

function wrapper(element) {
  const { tag, className, description } = element;
  const types = typesOf(element);
  const events = eventProps(types);
  const instance = `${className}Element${types.generic ? '<Item>' : ''}`;
  const listened = events.filter(({ event }) => event).map(({ prop, event }) => [prop, event]);
  const props = `WrapperProps<${instance}, ${union(types.names)}, ${record(events.map(({ prop, type }) => [prop, type]))}>`;
  return `
/** \`<${tag}>\`. ${description.split('\n\n')[0].replaceAll('\n', '\n * ')} */
export const ${className} = /* @__PURE__ */ wrap('${tag}', ${className}Element, '${className}', ${JSON.stringify(Object.fromEntries(listened))}) as
  ${types.generic ? '<Item = unknown>' : ''}(props: ${props}) => ReactElement;`;
}

function wrappers(elements) {
  const imports = elements.map((element) => {
    const { from, imports } = typesOf(element);
    const { className } = element;
    return `import { ${[`${className} as ${className}Element`, ...imports.map((name) => `type ${name}`)]} } from ${from};`;
  });
  return `${HEADER}import type { ReactElement } from 'react';
${imports.join('\n')}
import type { WrapperProps } from './props.js';
import { wrap } from './wrap.js';
${elements.map(wrapper).join('\n')}
`;
}

export function typeImports(elements) {
  return elements
    .map((element) => {
      const { from, imports } = typesOf(element);
      return `import type { ${[element.className, ...imports]} } from ${from};`;
    })
    .join('\n');
}

/** React and Vue both take a prop such as `onDone` on a bare tag for a listener. */
export const withoutHandlers = (names) => names.filter((name) => !/^on[A-Z]/.test(name));

function jsx(elements) {
  const tags = elements.map((element) => {
    const { anyInstance, names, eventTypes } = typesOf(element);
    return `'${element.tag}': BareProps<${anyInstance}, ${union(withoutHandlers(names))}, ${record(eventTypes)}>;`;
  });
  return `${HEADER}import type {} from 'react';
${typeImports(elements)}
import type { AnyItem, BareProps } from './props.js';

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

export default function generate(manifest) {
  const elements = elementsOf(manifest);
  return {
    'src/frameworks/react/wrappers.ts': wrappers(elements),
    'src/frameworks/react/jsx.ts': jsx(elements),
  };
}
