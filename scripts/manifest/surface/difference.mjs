const depthOf = (line) => line.search(/\S/);

/** Each line that says something, with the less indented lines that it stands under. */
function outline(text) {
  const open = [];
  const seen = new Map();
  return text
    .split(/\r?\n/)
    .filter((line) => line.trim())
    .map((line) => {
      while (open.length > 0 && depthOf(open.at(-1)) >= depthOf(line)) open.pop();
      const parents = [...open];
      open.push(line);
      // Counted, so that the loss of one of two equal lines shows.
      const path = open.join('\n');
      seen.set(path, (seen.get(path) ?? 0) + 1);
      return { line, parents, key: `${path}\n${seen.get(path)}` };
    });
}

function onlyIn(lines, others, sign) {
  const keys = new Set(others.map(({ key }) => key));
  return lines.filter(({ key }) => !keys.has(key)).map((entry) => ({ ...entry, sign }));
}

/** Overloads are tried in order, so a move is a change too. */
function firstMove(before, after) {
  const index = before.findIndex(({ key }, index) => key !== after[index].key);
  if (index < 0) return [];
  return [
    { ...before[index], sign: '-' },
    { ...after[index], sign: '+' },
  ];
}

/** The lines that were removed and added, each under the section and declaration that it belongs to; or ''. */
export function difference(recorded, current) {
  const [before, after] = [outline(recorded), outline(current)];
  const edits = [...onlyIn(before, after, '-'), ...onlyIn(after, before, '+')];
  const changes = edits.length > 0 ? edits : firstMove(before, after);
  const sectionOf = ({ parents, line }) => parents[0] ?? line;

  const output = [];
  let shown = [];
  for (const section of new Set(changes.map(sectionOf))) {
    for (const { line, parents, sign } of changes.filter((change) => sectionOf(change) === section)) {
      const firstNew = parents.findIndex((parent, index) => parent !== shown[index]);
      if (firstNew >= 0) output.push(...parents.slice(firstNew).map((parent) => `  ${parent}`));
      output.push(`${sign} ${line}`);
      shown = [...parents, line];
    }
  }
  return output.join('\n');
}
