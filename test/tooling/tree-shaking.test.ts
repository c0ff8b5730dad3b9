import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { build } from 'esbuild';

const OPTIONAL = [
  'array-changes',
  'array-match',
  'checks',
  'computed-context',
  'observable-array',
  'to-js',
  'when',
];

/** The optional modules that put code into a bundle of the given exports. */
async function modulesIn(exports) {
  const resolveDir = fileURLToPath(new URL('../../src/signals', import.meta.url));
  const { metafile } = await build({
    stdin: { contents: `export ${exports} from './index.ts';`, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return OPTIONAL.filter((name) =>
    inputs.some(([path, input]) => path.endsWith(`/${name}.ts`) && input.bytesInOutput),
  );
}

describe('a bundle of signals', () => {
  it('holds only what is imported', async () => {
    expect(await modulesIn('*')).to.eql(OPTIONAL);
    expect(await modulesIn('{ observable, computed, effect }')).to.be.empty;
  });
});
