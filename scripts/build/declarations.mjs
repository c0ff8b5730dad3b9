// What the published declaration files need beyond TypeScript's own output.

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

/** @returns {import('rollup').Plugin} */
export function finishDeclarations() {
  return {
    name: 'finish-declarations',
    generateBundle(_options, bundle) {
      for (const [name, file] of Object.entries(bundle)) {
        if (name.endsWith('.d.ts')) file.source = withTagTypes(name, withPlainProperties(file.source));
      }
    },
  };
}
