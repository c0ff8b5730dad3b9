// Writes dist/, and prints nothing unless that fails. Checking the types is left to `npm run typecheck`.
// With --for-tests it writes only what `npm test` loads, the modules and ko.js, in under half the time.
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { root } from '../project.mjs';
import { buildAngular } from './angular.mjs';
import { buildBundle, leaveFormatOpen } from './bundles.mjs';
import { buildCli } from './cli.mjs';
import { copyCommonJs } from './commonjs.mjs';
import { browserBundles } from './entry-points.mjs';
import { buildDevelopment, buildProduction } from './modules.mjs';

async function buildModulesAndBundles({ declarations, bundles }) {
  await buildDevelopment({ declarations });
  await Promise.all([...bundles.map(buildBundle), buildProduction()]);
  copyCommonJs();
  leaveFormatOpen();
}

const { values } = parseArgs({ options: { 'for-tests': { type: 'boolean' } } });
process.chdir(root);
rmSync('dist', { recursive: true, force: true });

if (values['for-tests']) {
  const bundles = browserBundles.filter(({ name }) => name === 'ko');
  await buildModulesAndBundles({ declarations: false, bundles });
} else {
  buildCli();
  await Promise.all([
    buildAngular(),
    buildModulesAndBundles({ declarations: true, bundles: browserBundles }),
  ]);
}
