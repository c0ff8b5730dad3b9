const DIRECTIVE = /^(['"])use client\1;/m;

/**
 * Keeps `'use client'` at the top of the modules that have it. Rollup drops a module's directives, because they would
 * be wrong in a bundle.
 *
 * @returns {import('rollup').Plugin}
 */
export function keepUseClient() {
  const marked = new Set();
  return {
    name: 'keep-use-client',
    transform(code, id) {
      if (!DIRECTIVE.test(code)) return null;
      marked.add(id);
      // Spaces of the same length leave the source map as it is.
      return { code: code.replace(DIRECTIVE, (found) => ' '.repeat(found.length)), map: null };
    },
    banner: ({ facadeModuleId }) => (marked.has(facadeModuleId) ? "'use client';" : ''),
  };
}
