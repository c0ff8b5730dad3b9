import { TAGS } from './generated/tags.js';

export const isOurTag = (tag: string): boolean => Object.hasOwn(TAGS, tag);

/** A tag's properties, its events, and what a plain `v-model` may stand for. */
export function tagInfoOf(tag: string): Record<'properties' | 'events' | 'models', string[]> {
  const [properties, events, models] = TAGS[tag].map((names) => names.split(' ').filter(Boolean));
  return { properties, events, models };
}
