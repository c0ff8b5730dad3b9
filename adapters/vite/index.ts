/** The part of a Vite plugin that this one has. */
export interface VitePlugin {
  name: string;
  apply: 'serve';
  transform(code: string, id: string): { code: string; map: null } | undefined;
}

const SCRIPT = /\.[cm]?[jt]sx?$/;
const REGISTERS = /\bcomponents\s*\.\s*register\s*[(<]/;
/** A file that binds the page cannot run twice, and one that handles its own updates is left to do so. */
const RUNS_ONCE = /\bapplyBindings\w*\s*\(|\bimport\.meta\.hot\b/;

/** Lets Vite run an edited file that registers components again, in place of reloading the page. */
export function knockon(): VitePlugin {
  return {
    name: 'knockon',
    apply: 'serve',
    transform(code, id) {
      const [file] = id.split('?');
      if (!SCRIPT.test(file) || file.includes('/node_modules/')) return undefined;
      if (!REGISTERS.test(code) || RUNS_ONCE.test(code)) return undefined;
      return { code: `${code}\nif (import.meta.hot) import.meta.hot.accept();\n`, map: null };
    },
  };
}
