import { decoratorSetting, refuseDecorators, type CompilerConfig } from './decorators.js';

/** The part of a Vite plugin that this one has. */
export interface VitePlugin {
  name: string;
  enforce: 'post';
  config(config: object, env: { command: string }): object | undefined;
  transform(code: string, id: string): { code: string; map: null } | undefined;
}

/** The part of what Vite gives a hook as `this`. */
interface HookContext {
  parse(code: string): unknown;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const REGISTERS = /\bcomponents\s*\.\s*register\s*[(<]/;
/** A file that binds the page cannot run twice, and one that handles its own updates is left to do so. */
const RUNS_ONCE = /\bapplyBindings\w*\s*\(|\bimport\.meta\.hot\b/;

/**
 * Has Vite compile `@property`, and run an edited file that registers components again in place of reloading the page.
 */
export function knockon(): VitePlugin {
  let isServing = true;
  return {
    name: 'knockon',
    // Any other plugin that compiles decorators has then had its turn.
    enforce: 'post',
    config(config, { command }) {
      isServing = command === 'serve';
      return decoratorSetting(config as CompilerConfig);
    },
    transform(this: HookContext, code, id) {
      const [file] = id.split('?');
      if (!SCRIPT.test(file) || file.includes('/node_modules/')) return undefined;
      refuseDecorators(code, file, (text) => this.parse(text));
      if (!isServing || !REGISTERS.test(code) || RUNS_ONCE.test(code)) return undefined;
      return { code: `${code}\nif (import.meta.hot) import.meta.hot.accept();\n`, map: null };
    },
  };
}
