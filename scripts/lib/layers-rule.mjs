import { dirname, relative, resolve, sep } from 'node:path';
import { packageJson, root } from './project.mjs';

/** `src/signals` for a file at any depth in that folder, `elements` for any element, `src` for src/entries/index.ts. */
function layerOf(path) {
  const [top, second] = relative(root, dirname(path)).split(sep);
  return top === 'src' && second ? `src/${second}` : top;
}

/**
 * An ESLint rule that keeps imports running one way. Its option maps each layer to the layers it may import.
 *
 * @type {import('eslint').Rule.RuleModule}
 */
export const layersRule = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', additionalProperties: { type: 'array', items: { type: 'string' } } }],
    messages: {
      unknown: '{{from}} is not a known layer. Add it to eslint.config.mjs.',
      forbidden: '{{from}} may not import from {{to}}. It may import: {{allowed}}.',
      ownName: 'The name "{{specifier}}" leads to the built package. Use a relative path.',
    },
  },
  create(context) {
    const from = layerOf(context.filename);
    const allowed = context.options[0][from];
    if (!allowed)
      return { Program: (node) => context.report({ node, messageId: 'unknown', data: { from } }) };

    function check({ source: node }) {
      const specifier = node?.value;
      if (typeof specifier !== 'string') return;
      if (specifier.split('/')[0] === packageJson.name) {
        context.report({ node, messageId: 'ownName', data: { specifier } });
      } else if (specifier.startsWith('.')) {
        const to = layerOf(resolve(dirname(context.filename), specifier));
        if (to === from || allowed.includes(to)) return;
        const data = { from, to, allowed: allowed.join(', ') || 'nothing of ours' };
        context.report({ node, messageId: 'forbidden', data });
      }
    }
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration':
        check,
    };
  },
};
