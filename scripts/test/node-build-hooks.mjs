// Module hooks that lead the imports of Node's tests to the build in KNOCKON_BUILD.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../project.mjs';
import { builtFile } from './builds.mjs';

const rootUrl = pathToFileURL(join(root, '/')).href;

export async function resolve(specifier, context, nextResolve) {
  const resolved = await nextResolve(specifier, context);
  if (!resolved.url.startsWith(rootUrl)) return resolved;
  const file = resolved.url.slice(rootUrl.length);
  const built = builtFile(process.env.KNOCKON_BUILD, file);
  return built === file ? resolved : { url: rootUrl + built, format: 'module' };
}
