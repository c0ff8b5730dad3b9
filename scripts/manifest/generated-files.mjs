import { readdirSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const GENERATORS = new URL('generators/', import.meta.url);

/**
 * What the generators make of a manifest, formatted. Each default-exports `(manifest) => ({ [path]: contents })`.
 *
 * @returns {Promise<Map<string, string>>} Contents by path.
 */
export async function generatedFiles(manifest) {
  const files = new Map();
  for (const name of readdirSync(GENERATORS).sort()) {
    const { default: generate } = await import(new URL(name, GENERATORS));
    for (const [filepath, contents] of Object.entries(await generate(structuredClone(manifest)))) {
      files.set(filepath, await format(contents, { ...(await resolveConfig(filepath)), filepath }));
    }
  }
  return files;
}
