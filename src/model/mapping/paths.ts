/** This is far deeper than real data, and well within the call stack. */
const MAX_DEPTH = 500;

/** The most characters of a path that an error quotes. */
const MAX_QUOTED = 80;

let depth = 0;

export function pathTo(path: string, name: string): string {
  return path ? `${path}.${name}` : name;
}

export function describe(path: string, problem: string): string {
  if (!path) return `Cannot map the root: ${problem}`;
  const excerpt = path.length > MAX_QUOTED ? `${path.slice(0, MAX_QUOTED)}…` : path;
  return `Cannot map "${excerpt}": ${problem}`;
}

/** Runs `callback` one level further down. Calls made by `create` callbacks count too. */
export function descend<T>(path: string, callback: () => T): T {
  if (depth >= MAX_DEPTH)
    throw new RangeError(describe(path, `it is nested more than ${MAX_DEPTH} levels deep.`));
  depth++;
  try {
    return callback();
  } finally {
    depth--;
  }
}

/** Runs a converter, whose own error would not say which value it failed on. */
export function convert(path: string, callback: () => unknown): unknown {
  try {
    return callback();
  } catch (cause) {
    throw new Error(describe(path, `its converter failed with ${cause}`), { cause });
  }
}
