type Specifiers = Record<string, unknown>;

function mappedSpecifiers(script: Element): string[] {
  try {
    const { imports = {}, scopes = {} } = JSON.parse(script.textContent) as {
      imports?: Specifiers;
      scopes?: Record<string, Specifiers>;
    };
    return [imports, ...Object.values(scopes)].flatMap((specifiers) => Object.keys(specifiers));
  } catch {
    // The browser ignores a map that it cannot read, and has said so.
    return [];
  }
}

/**
 * Whether one of the page's import maps lists the bare name `specifier`, itself or by a folder. `import.meta.resolve`
 * could tell, but a classic script cannot contain it.
 */
export function isInImportMap(specifier: string): boolean {
  return [...document.querySelectorAll('script[type=importmap]')]
    .flatMap(mappedSpecifiers)
    .some((key) => (key.endsWith('/') ? specifier.startsWith(key) : specifier === key));
}
