import type { ReactiveElement } from 'lit';
import { translateDefaults } from '../accessors.js';
import { kebabCase } from '../declaration.js';
import { followLocale, languageChanged } from './lang-watch.js';

/** Texts by the name of the property that they are the default of, such as `closeLabel`. */
export type Translation = Partial<Record<`${string}Label`, string>>;

const translations = /* @__PURE__ */ new Map<string, Translation>();
let installed = false;

function translate(host: ReactiveElement, name: PropertyKey): string | undefined {
  if (typeof name !== 'string' || !name.endsWith('Label') || host.hasAttribute(kebabCase(name)))
    return undefined;
  const subtags = (followLocale(host) ?? navigator.language).toLowerCase().split('-');
  for (; subtags.length; subtags.pop()) {
    const text = translations.get(subtags.join('-'))?.[name as keyof Translation];
    if (text !== undefined) return text;
  }
  return undefined;
}

/** Elements that rendered before there was any translation depend on nothing that could tell them. */
function renderAgain(root: ParentNode): void {
  for (const element of root.querySelectorAll<ReactiveElement>('*')) {
    if ('signals' in element) element.requestUpdate();
    if (element.shadowRoot) renderAgain(element.shadowRoot);
  }
}

/** Gives the elements their built-in texts in a language. It adds to what that language has already. */
export function registerTranslation(lang: string, translation: Translation): void {
  if (typeof lang !== 'string' || !/^[a-z]{2,8}([-_][a-z\d]{1,8})*$/i.test(lang))
    throw new TypeError(`registerTranslation: expected a language tag such as "de-CH", got ${String(lang)}.`);
  for (const [name, text] of Object.entries(translation ?? {})) {
    if (!name.endsWith('Label') || typeof text !== 'string')
      throw new TypeError(`registerTranslation: ${name} must be a text, under a name such as closeLabel.`);
  }
  const key = lang.toLowerCase().replaceAll('_', '-');
  translations.set(key, { ...translations.get(key), ...translation });
  if (typeof document === 'undefined') return;
  if (installed) return languageChanged();
  installed = true;
  translateDefaults(translate);
  renderAgain(document);
}
