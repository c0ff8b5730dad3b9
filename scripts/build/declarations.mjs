// What the published declaration files need beyond TypeScript's own output.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';

/** By declaration file, the module whose tags it has to bring into `HTMLElementTagNameMap`. */
const TAG_SOURCES = [
  [/^elements\/([^/]+)\/define\.d\.ts$/, './$1.js'],
  [/^adapters\/autoload\/index\.d\.ts$/, '../../elements/define.js'],
];

/**
 * TypeScript drops from a declaration file each import that its exports do not name. A define file exports
 * nothing, so importing it would define the tag and leave it untyped.
 */
function withTagTypes(fileName, declarations) {
  const [pattern, module] = TAG_SOURCES.find(([each]) => each.test(fileName)) ?? [];
  return pattern ? `import '${fileName.replace(pattern, module)}';\n${declarations}` : declarations;
}

const AS_FIELD = /\s+(?:\* )?@asField\s+\*\/(\s+)([gs]et .*;)\s+([gs]et .*;)/g;

/**
 * Publishes each `accessor` as a plain property. Users' subclasses narrow a property with `declare value: …`,
 * which TypeScript refuses when the base class calls it an accessor. A getter and setter are published in the
 * same way when the comment of the first ends in `@asField`.
 */
export function withPlainProperties(declarations) {
  return declarations
    .replace(/^( +(?:protected )?)accessor /gm, '$1')
    .replace(AS_FIELD, (_, space, first, second) => {
      const [, name, type] = /get (\w+)\(\): (.*);/.exec(`${first}\n${second}`);
      return ` */${space}${name}: ${type};`;
    });
}

/**
 * `moduleResolution: node10` cannot find this subpath. Only the nodes of the signal graph use its types, and no
 * public type depends on them.
 */
function withOptionalGraphTypes(declarations) {
  return declarations.replace(/^.*['"]alien-signals\/system['"].*$/gm, '// @ts-ignore\n$&');
}

const KO_ENTRY = 'src/ko/index.d.ts';

const IMPORT_KO = `// @ts-ignore This only imports types, and so works with every \`module\` setting.
import ko = require('./index.js');
`;

/** The declarations of `require('knockon/ko')`. They are those of the module, so that both share augmentations. */
export const KO_COMMONJS = { fileName: 'src/ko/index.d.cts', source: `${IMPORT_KO}export = ko;\n` };

/**
 * The declarations of `knockon/ko`, which a source file cannot state. The default export is the module itself, so
 * that it has every type name and all that an application adds by augmentation. A script has it as the global `ko`.
 */
function koDeclarations() {
  const names = readFileSync(join(root, 'src/ko/types/index.ts'), 'utf8')
    .replace(/^\/\/.*\n/gm, '')
    .replaceAll('export type {', 'export {')
    .replaceAll("from './", "from './types/");
  return `${IMPORT_KO}${names}export default ko;\nexport as namespace ko;\n`;
}

/** What is published in place of the declarations that TypeScript wrote to `fileName`, a path from the root. */
export function published(fileName, declarations) {
  if (fileName === KO_ENTRY) return koDeclarations();
  return withTagTypes(fileName, withOptionalGraphTypes(withPlainProperties(declarations)));
}

/** @returns {import('rollup').Plugin} */
export function finishDeclarations() {
  return {
    name: 'finish-declarations',
    generateBundle(_options, bundle) {
      for (const [name, file] of Object.entries(bundle)) {
        if (name.endsWith('.d.ts')) file.source = published(name, file.source);
      }
      if (KO_ENTRY in bundle) this.emitFile({ type: 'asset', ...KO_COMMONJS });
    },
  };
}
