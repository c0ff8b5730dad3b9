import { isInImportMap } from './import-map.js';
import { mainExport } from './main-export.js';

interface AmdRequire {
  (names: string[], callback: (module: unknown) => void, errback: (error: unknown) => void): void;
  undef?(name: string): void;
}

/** How often the import of each address has failed. A browser remembers a failure, so a retry needs another. */
const failures = /* @__PURE__ */ new Map<string, number>();

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return 'utf-8';
}

async function fetchText(path: string): Promise<string> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${response.status} ${response.statusText}`.trim());
  // `response.text()` knows only UTF-8, and Windows tools also save UTF-16, which its byte-order mark gives away.
  const bytes = new Uint8Array(await response.arrayBuffer());
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

async function importModule(path: string): Promise<unknown> {
  const load = (specifier: string): Promise<unknown> =>
    import(/* @vite-ignore */ /* webpackIgnore: true */ specifier);
  const hasExtension = /\.\w+($|[?#])|^(data|blob):/.test(path);
  if (!/^(\.{0,2}\/|\w+:)/.test(path)) {
    // A bare name may be in the page's import map. If not, it is a path from the page, as in AMD.
    const mapped = await load(path).catch((error: unknown) => {
      if (isInImportMap(path)) throw error;
    });
    if (mapped) return mapped;
  }
  const url = new URL(hasExtension ? path : `${path}.js`, document.baseURI);
  const failed = failures.get(path) ?? 0;
  if (failed) url.searchParams.set('retry', String(failed));
  return load(url.href).catch((error: unknown) => {
    failures.set(path, failed + 1);
    throw error;
  });
}

/** Loads what `{ require: path }` names: with the page's AMD loader if it has one, else as a module or as text. */
export function requireModule(
  path: string,
  isTemplate: boolean,
  resolve: (value: unknown) => void,
  reject: (error: Error) => void,
): void {
  const fail = (cause: unknown): void =>
    reject(
      new Error(`cannot load '${path}': ${cause instanceof Error ? cause.message : String(cause)}`, {
        cause,
      }),
    );
  const done = (module: unknown): void => resolve(mainExport(module));
  const amd = (globalThis as { require?: AmdRequire }).require;
  if (typeof amd === 'function') {
    amd([path], done, (error) => {
      amd.undef?.(path);
      fail(error);
    });
  } else if (path.startsWith('text!') || (isTemplate && !/\.m?[jt]s($|[?#])/.test(path))) {
    fetchText(path.replace(/^text!/, '')).then(resolve, fail);
  } else importModule(path).then(done, fail);
}
