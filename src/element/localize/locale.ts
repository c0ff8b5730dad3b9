function nearestLang(element: Element): string | null | undefined {
  const marked = element.closest('[lang]');
  const root = element.getRootNode();
  return marked
    ? marked.getAttribute('lang')
    : root instanceof ShadowRoot
      ? nearestLang(root.host)
      : undefined;
}

/** The locale for `Intl`: `given`, or the nearest `lang`, through shadow roots. Nothing stands for the browser's. */
export function localeOf(element: Element, given?: string | null): string | undefined {
  try {
    // Servers often write `en_US`.
    return Intl.getCanonicalLocales((given || nearestLang(element))?.trim().replaceAll('_', '-') || [])[0];
  } catch {
    return given ? localeOf(element) : undefined;
  }
}
