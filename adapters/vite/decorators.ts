// No browser runs decorators, and Vite 8 leaves the standard kind as it finds them.

/** The part of Vite's configuration that concerns decorators. */
export interface CompilerConfig {
  oxc?: false | { decorator?: { legacy?: boolean } };
}

/** Has Vite compile decorators as experimental ones, unless the project has decided otherwise. */
export function decoratorSetting({ oxc }: CompilerConfig): CompilerConfig | undefined {
  if (oxc === false || oxc?.decorator?.legacy !== undefined) return undefined;
  return { oxc: { decorator: { legacy: true } } };
}

function holdsDecorator(node: unknown): boolean {
  if (!node || typeof node !== 'object') return false;
  return (node as { type?: unknown }).type === 'Decorator' || Object.values(node).some(holdsDecorator);
}

/** Throws if compiled code still has `@property`, which would otherwise fail only when a browser parses it. */
export function refuseDecorators(code: string, file: string, parse: (code: string) => unknown): void {
  // The text alone may be that of a comment or a string.
  if (!/@property\(/.test(code) || !holdsDecorator(parse(code))) return;
  const remedy = /\.[cm]?tsx?$/.test(file)
    ? 'Set "experimentalDecorators" in the tsconfig that includes this file'
    : 'Vite compiles decorators only in TypeScript, so rename the file to .ts';
  throw new Error(
    `${file}: @property has not been compiled, and no browser can run it. ${remedy}, or use "static properties".`,
  );
}
