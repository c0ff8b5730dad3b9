// What the generators need to write the elements' types as TypeScript.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';
import { elementsOf } from './elements.mjs';

export const union = (names) => names.map((name) => `'${name}'`).join(' | ') || 'never';

export const record = (entries) =>
  entries.length ? `{ ${entries.map(([name, type]) => `'${name}': ${type}`).join('; ')} }` : 'object';

function withTypes(element) {
  const { className, module, properties, events, declaration } = element;
  // The manifest records neither type parameters nor where the types of events come from.
  const source = readFileSync(join(root, module.replace(/^dist\/(.+)\.js$/, '$1.ts')), 'utf8');
  const eventTypes = events.map(({ name, type }) => [name, type?.text ?? 'Event']);
  const exported = [...source.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => name);
  const generic = source.includes(`class ${className}<`);
  // An attribute's property is writable, even where it overrides an abstract getter.
  const names = declaration.members
    .filter((member) => member.attribute || (properties.includes(member) && member.description))
    .map(({ name }) => name);
  return {
    ...element,
    from: `'../../../${module.replace(/^dist\//, '')}'`,
    imports: exported.filter((name) => eventTypes.some(([, type]) => type.split(/\W/).includes(name))),
    generic,
    anyInstance: generic ? `${className}<AnyItem>` : className,
    names,
    // React and Vue both take a prop such as `onDone` on a bare tag for a listener.
    bareNames: names.filter((name) => !/^on[A-Z]/.test(name)),
    eventTypes,
  };
}

/** `elementsOf`, with what TypeScript needs to know of each, as written in a file of adapters/<name>/generated/. */
export const typedElementsOf = (manifest) => elementsOf(manifest).map(withTypes);

/** The imports that the elements' `anyInstance` and `eventTypes` need. */
export function typeImports(elements) {
  return [
    ...elements.map(
      ({ className, imports, from }) => `import type { ${[className, ...imports]} } from ${from};`,
    ),
    `import type { AnyItem } from '../../shared/types.js';`,
  ].join('\n');
}
