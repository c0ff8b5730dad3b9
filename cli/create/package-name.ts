import { isBuiltin } from 'node:module';
import { basename, resolve } from 'node:path';

const LONGEST = 214;

/** The library imports these packages, and npm refuses to install one inside a package of the same name. */
const isTaken = (name: string, dependencies: string[]): boolean =>
  name === 'knockon' || dependencies.includes(name);

/** Why a library cannot have this name, if it cannot. */
function faultOf(name: string, dependencies: string[]): string | undefined {
  if (!/^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/.test(name) || name !== name.toLowerCase())
    return 'Use lower-case letters, digits and hyphens, as in "acme-ui" or "@acme/ui".';
  if (name.length > LONGEST) return `npm allows ${LONGEST} characters.`;
  if (isBuiltin(name) || name === 'node_modules') return 'Node has a use for that name.';
  if (isTaken(name, dependencies)) return 'The library depends on a package of that name.';
  return undefined;
}

export function checkName(name: string, dependencies: string[]): void {
  const fault = faultOf(name, dependencies);
  if (fault) throw new Error(`--name "${name}" cannot name the package. ${fault}`);
}

/** The folder's name in a form that npm allows, or else a name made from the prefix. */
export function defaultName(folder: string, prefix: string, dependencies: string[]): string {
  const words = basename(resolve(folder)).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const name = words.match(/[a-z\d]+/g)?.join('-') ?? '';
  return faultOf(name, dependencies) ? `${prefix}-elements` : name;
}
