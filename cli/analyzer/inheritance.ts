import { ownClasses, ownPackage, type OwnClass } from '../own-package.js';
import { externalBaseOf } from './classes.js';
import { LISTS, put, type ClassDoc, type ModuleDoc } from './entries.js';
import type { Sources } from './sources.js';

/** Adds the base's entries to a class. What the class itself says of an entry is kept. */
function inherit(doc: ClassDoc, base: OwnClass, packageName: string, hasClass: boolean): void {
  for (const list of LISTS) {
    for (const entry of base[list] ?? []) {
      // A registered control has no class in which its author could use these.
      if (entry.privacy === 'protected' && !hasClass) continue;
      const { name, module } = entry.inheritedFrom ?? base;
      const override = doc[list]?.find((each) => each.name === entry.name);
      put(doc, list, { ...entry, ...override, inheritedFrom: { name, package: packageName, module } });
    }
  }
}

/** Gives each class that extends one of Knockon's what it inherits, from Knockon's own manifest. */
export function inheritFromKnockon(sources: Sources, modules: ModuleDoc[]): void {
  const { name: packageName } = ownPackage();
  // Read on first use, because the file may not exist while Knockon's own manifest is being made.
  let knockonClasses: OwnClass[] | undefined;
  for (const { path, declarations } of modules) {
    for (const doc of declarations.filter(({ kind }) => kind === 'class')) {
      const node = sources.classesIn(path).find(({ name }) => name?.text === doc.name);
      const origin = node
        ? externalBaseOf(sources, node)
        : { name: doc.superclass?.name, from: doc.superclass?.package };
      if (origin?.from?.split('/')[0] !== packageName) continue;
      knockonClasses ??= ownClasses();
      const base = knockonClasses.find(({ name }) => name === origin.name);
      if (base) inherit(doc, base, packageName, !!node || base.name !== 'FormControl');
    }
  }
}
