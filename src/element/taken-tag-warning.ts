import { warn } from '../signals/warn.js';

/**
 * Says, once for each tag, that a second definition was left out. The production build says so too, because two
 * versions of a library often meet only in a page that is assembled from bundles.
 */
export function warnOfTakenTag(tag: string, advice?: string): void {
  warn(
    tag,
    'is already defined by other code, and keeps its first definition. ',
    advice ?? 'If the page has two versions of a library, load only one; otherwise choose another name.',
  );
}
