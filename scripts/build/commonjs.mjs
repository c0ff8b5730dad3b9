import { cpSync } from 'node:fs';
import { DEVELOPMENT } from './rollup.mjs';

const FOLDER = 'adapters/commonjs';

/** Gives each build the CommonJS entry points. They need no compiling, and each copy requires the build that it is in. */
export function copyCommonJs() {
  cpSync(FOLDER, `dist/${FOLDER}`, { recursive: true });
  cpSync(FOLDER, `${DEVELOPMENT}/${FOLDER}`, { recursive: true, filter: (file) => !file.endsWith('.d.cts') });
}
