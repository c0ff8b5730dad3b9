import { posix, win32 } from 'node:path';
import type { Library } from '../shared/library.js';
import type { Context, Target } from './context.js';
import { angular } from './targets/angular.js';
import { autoload, cloak } from './targets/autoload.js';
import { docs } from './targets/docs.js';
import { editor } from './targets/editor.js';
import { elements } from './targets/elements.js';
import { react } from './targets/react.js';
import { preact, solid, svelte, types } from './targets/template-types.js';
import { vue } from './targets/vue.js';

export const TARGETS: Record<string, Target> = {
  elements,
  react,
  vue,
  angular,
  types,
  svelte,
  solid,
  preact,
  autoload,
  cloak,
  editor,
  docs,
};

function checkFolder(name: string, folder: unknown): string {
  const setting = `package.json: "knockon.generate.${name}"`;
  if (typeof folder !== 'string' || !folder) throw new Error(`${setting} must be a folder, or false.`);
  const path = posix.normalize(folder.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
  if (win32.isAbsolute(path) || path.split('/')[0] === '..')
    throw new Error(`${setting} is "${folder}". Name a folder inside the library.`);
  return path;
}

/** The folder of each target that a library has not turned off. */
export function foldersOf({ settings }: Library): Context['folders'] {
  const folders: Context['folders'] = {};
  for (const name of Object.keys(settings.generate ?? {})) {
    if (Object.hasOwn(TARGETS, name)) continue;
    const known = Object.keys(TARGETS).join(', ');
    throw new Error(`package.json: unknown setting "knockon.generate.${name}". There are ${known}.`);
  }
  for (const [name, target] of Object.entries(TARGETS)) {
    const folder = settings.generate?.[name] ?? target.folder;
    if (folder !== false) folders[name] = checkFolder(name, folder);
  }
  for (const name of Object.keys(folders)) {
    const missing = TARGETS[name].needs?.find((other) => !folders[other]);
    if (missing)
      throw new Error(`package.json: "knockon.generate.${missing}" is false, but "${name}" needs it.`);
  }
  return folders;
}
