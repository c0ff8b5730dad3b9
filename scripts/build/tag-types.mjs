/** By declaration file, the module whose tags it has to bring into `HTMLElementTagNameMap`. */
const TAG_SOURCES = [
  [/^elements\/([^/]+)\/define\.d\.ts$/, './$1.js'],
  [/^adapters\/autoload\/index\.d\.ts$/, '../../elements/define.js'],
];

/**
 * TypeScript drops from a declaration file each import that its exports do not name. A define file exports
 * nothing, so importing it would define the tag and leave it untyped.
 *
 * @returns {import('rollup').Plugin}
 */
export function tagTypes() {
  return {
    name: 'tag-types',
    generateBundle(_options, bundle) {
      for (const [name, file] of Object.entries(bundle)) {
        const [pattern, module] = TAG_SOURCES.find(([each]) => each.test(name)) ?? [];
        if (pattern) file.source = `import '${name.replace(pattern, module)}';\n${file.source}`;
      }
    },
  };
}
