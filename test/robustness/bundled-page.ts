import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/project.mjs';
import { openPage } from '../../scripts/test/open-page.mjs';

/** Opens an empty page and runs a script of this folder in it. The script is bundled, since React is no ES module. */
export async function openBundled(script: string) {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'test/robustness', script)],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  const opened = await openPage('test/robustness/children.html');
  await opened.page.evaluate(`(async () => { 'use strict'; ${outputFiles[0].text} })()`);
  return opened;
}
