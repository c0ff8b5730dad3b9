// Turns ES modules into CommonJS for Jest, whatever the project's own files are compiled with.
'use strict';

function loadCompiler() {
  try {
    return require('esbuild');
  } catch (cause) {
    throw new Error("Knockon's Jest preset needs esbuild; run `npm install --save-dev esbuild`.", { cause });
  }
}

module.exports = {
  process(code, sourcefile, { supportsStaticESM }) {
    if (supportsStaticESM) return { code };
    return loadCompiler().transformSync(code, {
      format: 'cjs',
      sourcefile,
      sourcemap: true,
      // Jest runs `import()` only with an experimental flag.
      supported: { 'dynamic-import': false },
    });
  },
};
