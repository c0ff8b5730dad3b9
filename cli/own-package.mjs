import { readFileSync } from 'node:fs';

/** @param {string} file From the root of this package. */
const readJson = (file) => JSON.parse(readFileSync(new URL(`../${file}`, import.meta.url), 'utf8'));

/** @returns {{ name: string, version: string, customElements: string }} */
export const ownPackage = () => readJson('package.json');

/**
 * The classes in Knockon's own manifest, each with the path of its module.
 *
 * @returns {(import('./analyzer/entries.mjs').ClassDoc & { module: string })[]}
 */
export function ownClasses() {
  /** @type {{ modules: import('./analyzer/entries.mjs').ModuleDoc[] }} */
  const { modules } = readJson(ownPackage().customElements);
  return modules.flatMap(({ path, declarations }) =>
    declarations.filter(({ kind }) => kind === 'class').map((each) => ({ ...each, module: path })),
  );
}
