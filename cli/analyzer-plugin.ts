import { createPlugin } from './analyzer/plugin.js';

/** A plugin of `@custom-elements-manifest/analyzer`. The analyzer alone calls its hooks. */
export interface AnalyzerPlugin {
  name: string;
  initialize(params: object): void;
  collectPhase(params: object): void;
  moduleLinkPhase(params: object): void;
  packageLinkPhase(params: object): void;
}

/** Describes `components.register` definitions, `defineElement` calls and Knockon classes in a manifest. */
export function knockonPlugin(): AnalyzerPlugin {
  return createPlugin();
}

export default knockonPlugin;
