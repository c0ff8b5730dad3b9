// What Knockon's own manifest needs besides the plugin that every library has.
import { posix } from 'node:path';

const classesOf = (module) => module.declarations.filter(({ kind }) => kind === 'class');

const isDefinition = ({ kind }) => kind === 'custom-element-definition';

/**
 * Keeps the modules of elements, their base classes and their define files; the rest is internal. `entry` stays too,
 * with the exports that lead to those, so that a library can tell where to import them from.
 */
export function elementModulesOnly(entry) {
  return {
    name: 'element-modules-only',
    packageLinkPhase({ customElementsManifest: manifest }) {
      const classes = manifest.modules.flatMap(classesOf);
      const kept = new Set(classes.filter(({ tagName }) => tagName));
      // A set's iterator also visits what is added on the way, so this climbs to the top.
      for (const { superclass } of kept) {
        const base = classes.find(({ name }) => name === superclass?.name);
        if (base) kept.add(base);
      }
      const entryModule = manifest.modules.find(({ path }) => path === entry);
      const modules = manifest.modules.filter(
        ({ path, declarations, exports }) =>
          declarations.some((declaration) => kept.has(declaration)) ||
          (path.endsWith('/define.ts') && exports.some(isDefinition)),
      );
      const isKept = (imported) =>
        modules.some(({ path }) => path === posix.join(entry, '..', imported).replace(/js$/, 'ts'));
      entryModule.exports = entryModule.exports.filter(({ declaration }) => isKept(declaration.module));
      manifest.modules = [...modules, entryModule];
    },
  };
}
