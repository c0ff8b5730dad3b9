import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { packageJson, root } from '../project.mjs';

/**
 * Emits the files for VS Code and JetBrains editors, as `knockon generate` writes them for a library.
 *
 * @returns {import('rollup').Plugin}
 */
export function editorData() {
  return {
    name: 'editor-data',
    async generateBundle() {
      const { editorFiles } = await tsImport('../../cli/generate/targets/editor.ts', import.meta.url);
      const manifest = JSON.parse(readFileSync(join(root, packageJson.customElements), 'utf8'));
      for (const [fileName, source] of Object.entries(editorFiles(manifest, packageJson)))
        this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
