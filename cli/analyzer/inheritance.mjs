import { ownClasses, ownPackage } from '../own-package.mjs';
import { rootOf } from './classes.mjs';
import { LISTS, put } from './entries.mjs';

/** @import { ModuleDoc } from './entries.mjs' */
/** @import { Sources } from './sources.mjs' */

/**
 * Gives each class that extends one of Knockon's what it inherits, from Knockon's own manifest.
 *
 * @param {Sources} sources
 * @param {ModuleDoc[]} modules
 */
export function inheritFromKnockon(sources, modules) {
  const { name: knockon } = ownPackage();
  /** @type {ReturnType<typeof ownClasses> | undefined} */
  let bases;
  for (const { path, declarations } of modules) {
    for (const doc of declarations.filter(({ kind }) => kind === 'class')) {
      const node = sources.classesIn(path).find(({ name }) => name?.text === doc.name);
      const root = node
        ? rootOf(sources, node)
        : { name: doc.superclass?.name, from: doc.superclass?.package };
      const base =
        root?.from?.split('/')[0] === knockon &&
        (bases ??= ownClasses()).find(({ name }) => name === root.name);
      if (!base) continue;
      for (const list of LISTS) {
        for (const entry of base[list] ?? []) {
          const { name, module } = entry.inheritedFrom ?? base;
          const own = doc[list]?.find((each) => each.name === entry.name);
          put(doc, list, { ...entry, ...own, inheritedFrom: { name, package: knockon, module } });
        }
      }
    }
  }
}
