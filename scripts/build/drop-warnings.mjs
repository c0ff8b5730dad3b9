import MagicString from 'magic-string';

function* outermost(matches, node) {
  if (matches(node)) return yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* outermost(matches, child);
  }
}

const isCallOf = (name, node) => node?.type === 'CallExpression' && node.callee.name === name;

/** Whether `node` is an `if` that only decides on a warning, with a test that calls and changes nothing. */
function onlyWarns(name, { type, test, consequent, alternate }) {
  if (type !== 'IfStatement' || alternate) return false;
  const statements = consequent.type === 'BlockStatement' ? consequent.body : [consequent];
  const [effect] = outermost((part) => /^(Call|New|Assignment|Update)Expression$/.test(part.type), test);
  return !effect && statements.every(({ expression }) => isCallOf(name, expression));
}

/** The name under which a module imports `warn`, if it does. */
function localNameOfWarn({ body }) {
  return body
    .filter(({ type, source }) => type === 'ImportDeclaration' && source.value.endsWith('/warn.js'))
    .flatMap(({ specifiers }) => specifiers)
    .find(({ imported }) => imported?.name === 'warn')?.local.name;
}

/**
 * Removes each call of `warn` with its arguments, and what `propType` and `refusal` are given for a warning.
 * Rollup then shakes out whatever served only them.
 *
 * @returns {import('rollup').Plugin}
 */
export function dropWarnings() {
  return {
    name: 'drop-warnings',
    transform(code) {
      const program = this.parse(code);
      const name = localNameOfWarn(program);
      const output = new MagicString(code);
      const warns = (node) => name && (isCallOf(name, node) || onlyWarns(name, node));
      for (const node of outermost(warns, program)) {
        output.update(node.start, node.end, node.type === 'IfStatement' ? ';' : 'void 0');
      }
      for (const call of outermost((node) => isCallOf('propType', node), program)) {
        const [{ start, end }] = call.arguments;
        output.update(start, end, "''");
      }
      for (const { start, end } of outermost((node) => isCallOf('refusal', node), program))
        output.update(start, end, 'new Refusal()');
      return output.hasChanged()
        ? { code: output.toString(), map: output.generateMap({ hires: true }) }
        : null;
    },
  };
}
