// npm runs `prepare` when another project installs this one from git or from a folder, which needs a build. It
// also runs it for `npm ci` in the checkout, which needs none, and for `npm pack`, where `prepack` has built.
import { realpathSync } from 'node:fs';
import { ensureDependencies, runScript } from '../npm.mjs';
import { root } from '../project.mjs';

const { npm_config_local_prefix: project = root } = process.env;

if (realpathSync(project) !== realpathSync(root)) {
  ensureDependencies();
  if (!runScript('build')) process.exitCode = 1;
}
