import { fetchText } from './fetch-text.js';

const isPublic = (member) => !member.static && (member.privacy ?? 'public') === 'public';

/** The manifest's declaration of each tag, in alphabetical order, with its public members only. */
export async function loadElements() {
  const { modules } = JSON.parse(await fetchText(new URL('../../custom-elements.json', import.meta.url)));
  const definedTags = modules
    .flatMap(({ exports }) => exports)
    .filter(({ kind }) => kind === 'custom-element-definition')
    .map(({ name }) => name);

  return modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .map(({ members = [], description = '', ...element }) => ({
      ...element,
      description,
      summary: description.replace(/(?<=\.)\s[^]*/, ''),
      members: members.filter(isPublic),
      group: members.some(({ name }) => name === 'checkValidity') ? 'Form controls' : 'Building blocks',
      specifier: definedTags.includes(element.tagName) ? `knockon/elements/${element.tagName}` : undefined,
    }))
    .sort((a, b) => a.tagName.localeCompare(b.tagName, 'en'));
}

/** Pairs of a group's name and its elements. */
export const inGroups = (elements) => [...Map.groupBy(elements, ({ group }) => group)].sort();

export const pageOf = ({ tagName }) => `./?tag=${tagName}`;
