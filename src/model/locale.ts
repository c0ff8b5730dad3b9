// Every locale passes through this file before it reaches `Intl`, which throws on anything but a strict language tag.

/** The encoding and the modifier of a POSIX locale, as in `de_DE.UTF-8@euro`. */
const POSIX_SUFFIX = /[.@].*/s;

/** `POSIX` has the form of a language tag, but like `C` it says that no language was chosen. */
const NO_LANGUAGE = /^posix$/i;

/** The canonical language tag that `locale` spells, if any: `de_DE.UTF-8` gives `de-DE`, and `C` gives none. */
export function toLanguageTag(locale: unknown): string | undefined {
  if (locale instanceof Intl.Locale) return locale.toString();
  if (typeof locale !== 'string') return undefined;
  const tag = locale.replace(POSIX_SUFFIX, '').trim().replaceAll('_', '-');
  if (!tag || NO_LANGUAGE.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

/** Asking `Intl` is slow, and each cell of a table asks about the same few locales. */
const supportedTags = /* @__PURE__ */ new Map<unknown, string | undefined>();
const MAX_SUPPORTED_TAGS = 100;

function toSupportedTag(locale: unknown): string | undefined {
  if (!supportedTags.has(locale)) {
    if (supportedTags.size >= MAX_SUPPORTED_TAGS) supportedTags.clear();
    supportedTags.set(locale, Intl.NumberFormat.supportedLocalesOf(toLanguageTag(locale) ?? [])[0]);
  }
  return supportedTags.get(locale);
}

let runtimeLocale: string | undefined;

/** The user's language as it is reported, which may be no language tag. A server may have no `navigator`. */
export function reportedLocale(): string {
  const language = globalThis.navigator?.language;
  if (language) return language;
  runtimeLocale ??= new Intl.NumberFormat().resolvedOptions().locale;
  return runtimeLocale;
}

/**
 * The locale to give to `Intl`: the first of `sources` that names a language which it knows, or else the user's
 * language, or else English. A source may be a list of locales, or any other value. This never throws.
 */
export function resolveLocale(...sources: unknown[]): string {
  for (const source of sources.flat()) {
    const tag = toSupportedTag(source);
    if (tag) return tag;
  }
  return toSupportedTag(reportedLocale()) ?? 'en';
}
