import { shadowHost } from '../shadow-host.js';

/** The `lang` of `element` or of the nearest element around it that has one, through shadow roots. */
export function nearestLang(element: Element): string | null {
  const marked = element.closest('[lang]');
  if (marked) return marked.getAttribute('lang');
  const host = shadowHost(element.getRootNode());
  return host ? nearestLang(host) : null;
}
