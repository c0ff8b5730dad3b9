import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/project.mjs';

export const manualPage = (name) => readFileSync(join(root, 'docs', name), 'utf8');

/** The one code sample of a page that contains `text`. */
export function sample(page, text) {
  const samples = [...manualPage(page).matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
  const found = samples.filter((code) => code.includes(text));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} samples with ${text}.`);
  return found[0];
}
