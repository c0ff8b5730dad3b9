import MagicString from 'magic-string';

function* callsOf(name, node) {
  if (node.type === 'CallExpression' && node.callee.name === name) return yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* callsOf(name, child);
  }
}

/** The name under which a module imports `warn` from src/element/warn.ts, if it does. */
function localNameOfWarn({ body }) {
  return body
    .filter(({ type, source }) => type === 'ImportDeclaration' && source.value.endsWith('/warn.js'))
    .flatMap(({ specifiers }) => specifiers)
    .find(({ imported }) => imported?.name === 'warn')?.local.name;
}

/**
 * Removes each call of `warn` with its arguments. Rollup then shakes out whatever served only them.
 *
 * @returns {import('rollup').Plugin}
 */
export function dropWarnings() {
  return {
    name: 'drop-warnings',
    transform(code) {
      const program = this.parse(code);
      const name = localNameOfWarn(program);
      if (!name) return null;
      const output = new MagicString(code);
      for (const { start, end } of callsOf(name, program)) output.update(start, end, 'void 0');
      return { code: output.toString(), map: output.generateMap({ hires: true }) };
    },
  };
}
