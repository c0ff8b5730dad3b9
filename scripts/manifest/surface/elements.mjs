const oneLine = (text) => text.replace(/\s+/g, ' ');

const typeOf = (type) => (type?.text ? `: ${type.text}` : '');

const typed = (entry) =>
  `${entry.name}${typeOf(entry.type)}${entry.default === undefined ? '' : ` = ${entry.default}`}`;

function member(entry) {
  if (entry.kind === 'field') {
    const notes = [entry.readonly && ' (read-only)', entry.reflects && ' (reflects)'];
    return `property ${typed(entry)}${notes.filter(Boolean).join('')}`;
  }
  const parameters = (entry.parameters ?? []).map((parameter) =>
    typed({ ...parameter, name: parameter.name + (parameter.optional && !parameter.default ? '?' : '') }),
  );
  return `method ${entry.name}(${parameters.join(', ')})${typeOf(entry.return?.type)}`;
}

const section = (title, lines) =>
  [title, ...[...new Set(lines)].map((line) => `  ${oneLine(line)}`)].join('\n');

function describeElement(element) {
  const { tagName, attributes, members = [], events, slots, cssParts, cssStates, cssProperties } = element;
  const list = (kind, entries = []) =>
    entries.map((entry) => `${kind} ${typed({ ...entry, name: entry.name || '(default)' })}`).sort();
  const publicMembers = members.filter((entry) => !entry.static && (entry.privacy ?? 'public') === 'public');
  return section(`<${tagName}>`, [
    ...list('attribute', attributes),
    ...publicMembers.map(member).sort(),
    ...list('event', events),
    ...list('slot', slots),
    ...list('part', cssParts),
    ...list('state', cssStates),
    // A token's default is a matter of looks, and may change.
    ...(cssProperties ?? []).map(({ name }) => `token ${name}`).sort(),
  ]);
}

/**
 * A section for each tag, without the descriptions.
 *
 * @param {import('custom-elements-manifest').Package} manifest
 */
export function describeElements({ modules }) {
  return modules
    .flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName)
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1))
    .map(describeElement);
}

/** A section with the tokens that a stylesheet sets. */
export function describeTokens(title, css) {
  return section(title, [...css.matchAll(/(--ko-[\w-]+)\s*:/g)].map(([, name]) => `token ${name}`).sort());
}
