import './vue-flags.js';
import * as vue from 'vue';
import * as adapter from '../../adapters/vue/index.js';

/** Compiles a template as a single-file component's is, and returns its `render` or `ssrRender` function. */
export function renderFunction(compileTemplate, source, serverRenderer?) {
  const { code, errors } = compileTemplate({
    source,
    id: 'test',
    filename: 'Test.vue',
    ssr: !!serverRenderer,
    ssrCssVars: [],
    compilerOptions: adapter.compilerOptions,
  });
  if (errors.length) throw errors[0];
  const body = code
    .replace(
      /^import (\{.*\}) from (.*)$/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = modules[${from}];`,
    )
    .replace('export function', 'return function');
  // eslint-disable-next-line no-new-func -- The compiler gives the text of a module.
  return new Function('modules', body)({
    vue,
    'knockon/vue': adapter,
    'vue/server-renderer': serverRenderer,
  });
}
