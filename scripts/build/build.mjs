// Writes dist/, and prints nothing unless that fails. Checking the types is left to `npm run typecheck`.
import { rmSync } from 'node:fs';
import { root } from '../project.mjs';
import { buildAngular } from './angular.mjs';
import { buildBundle } from './bundles.mjs';
import { buildCli } from './cli.mjs';
import { browserBundles } from './entry-points.mjs';
import { buildDevelopment, buildProduction } from './modules.mjs';

async function buildModulesAndBundles() {
  await buildDevelopment();
  await Promise.all([...browserBundles.map(buildBundle), buildProduction()]);
}

process.chdir(root);
rmSync('dist', { recursive: true, force: true });
buildCli();
await Promise.all([buildAngular(), buildModulesAndBundles()]);
