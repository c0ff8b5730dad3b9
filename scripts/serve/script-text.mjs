import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../project.mjs';

const SCRIPT_TEXT = /^(\/demo(?:\/[\w-]+)+\.js)\.txt$/;

/**
 * The server rewrites a script's imports. With `.txt` after its name, a demo script is served as it was written,
 * for pages that show their source. The static site has the same files.
 */
export function scriptText(context, next) {
  const [, script] = SCRIPT_TEXT.exec(context.path) ?? [];
  if (!script || !existsSync(join(root, script))) return next();
  Object.assign(context, { type: 'text', body: readFileSync(join(root, script), 'utf8') });
}
