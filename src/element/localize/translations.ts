import type { ReactiveElement } from 'lit';
import { reportedLocale, resolveLocale, toLanguageTag } from '../../model/locale.js';
import { translateDefaults } from '../accessors.js';
import { kebabCase } from '../declaration.js';
import { onServer } from '../hydration/on-server.js';
import { followLang, languageChanged } from './lang-watch.js';

/** Texts by the name of the property that they are the default of, such as `closeLabel`. */
export type Translation = Partial<Record<`${string}Label`, string>>;

const translations = /* @__PURE__ */ new Map<string, Translation>();
let installed = false;

/** The translations that apply to a language tag, the closest first: those of `de-CH`, then those of `de`. */
function translationsFor(tag: string | undefined): Translation[] {
  const found = [];
  for (const subtags = tag?.split('-') ?? []; subtags.length; subtags.pop()) {
    const translation = translations.get(subtags.join('-'));
    if (translation) found.push(translation);
  }
  return found;
}

function translate(host: ReactiveElement, name: PropertyKey): string | undefined {
  if (typeof name !== 'string' || !name.endsWith('Label') || host.hasAttribute(kebabCase(name)))
    return undefined;
  const lang = followLang(host) || reportedLocale();
  // A page may be translated into a language that `Intl` does not know, and that `resolveLocale` passes over.
  const own = translationsFor(toLanguageTag(lang));
  const candidates = own.length ? own : translationsFor(resolveLocale(lang));
  return candidates.map((texts) => texts[name as keyof Translation]).find((text) => text !== undefined);
}

/** Elements that rendered before there was any translation do not follow the language yet, so they are updated here. */
function renderAgain(root: ParentNode): void {
  for (const element of root.querySelectorAll<ReactiveElement>('*')) {
    if ('signals' in element) element.requestUpdate();
    if (element.shadowRoot) renderAgain(element.shadowRoot);
  }
}

/** Gives the elements their built-in texts in a language. It adds to what that language has already. */
export function registerTranslation(lang: string, translation: Translation): void {
  const tag = toLanguageTag(lang);
  if (!tag)
    throw new TypeError(`registerTranslation: expected a language tag such as "de-CH", got ${String(lang)}.`);
  for (const [name, text] of Object.entries(translation ?? {})) {
    if (!name.endsWith('Label') || typeof text !== 'string')
      throw new TypeError(`registerTranslation: ${name} must be a text, under a name such as closeLabel.`);
  }
  translations.set(tag, { ...translations.get(tag), ...translation });
  if (installed) {
    languageChanged();
  } else {
    installed = true;
    translateDefaults(translate);
    // Lit's global shim gives a server a `document` with nothing in it.
    if (typeof document !== 'undefined' && !onServer(document)) renderAgain(document);
  }
}
