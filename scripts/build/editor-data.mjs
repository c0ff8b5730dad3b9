import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import { getVsCodeCssCustomData, getVsCodeHtmlCustomData } from 'custom-element-vs-code-integration';
import { packageJson, root } from '../project.mjs';

/** The manifest without what a page cannot use: base classes, and members that are there for subclasses. */
function publicManifest() {
  const manifest = JSON.parse(readFileSync(join(root, packageJson.customElements), 'utf8'));
  for (const module of manifest.modules) {
    module.declarations = module.declarations.filter(({ tagName }) => tagName);
    for (const element of module.declarations)
      element.members = element.members?.filter(({ privacy }) => privacy !== 'protected');
  }
  return manifest;
}

/** The generators list a token or a part once for each element that has it, and editors would offer each copy. */
function withoutRepeats(_key, value) {
  if (!Array.isArray(value)) return value;
  return value.filter((item, at) => !item?.name || value.findIndex(({ name }) => name === item.name) === at);
}

const GENERATORS = {
  'vscode.html-custom-data.json': getVsCodeHtmlCustomData,
  'vscode.css-custom-data.json': getVsCodeCssCustomData,
  'web-types.json': getWebTypesData,
};

/**
 * Emits the files from which VS Code and JetBrains editors complete tags, attributes, tokens and parts.
 *
 * @returns {import('rollup').Plugin}
 */
export function editorData() {
  return {
    name: 'editor-data',
    generateBundle() {
      for (const [fileName, generate] of Object.entries(GENERATORS)) {
        const data = JSON.parse(generate(publicManifest(), { hideCssPropertiesDocs: true }), withoutRepeats);
        this.emitFile({ type: 'asset', fileName, source: JSON.stringify(data) });
      }
    },
  };
}
