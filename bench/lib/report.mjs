const TITLES = { script: 'script time, ms', layout: 'time with style and layout, ms', heap: 'heap, KB' };

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const rounded = (value) => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  for (const row of rows)
    console.log(row.map((cell, column) => cell[column ? 'padStart' : 'padEnd'](widths[column])).join('   '));
}

function printVerdicts({ of, to, most, each }, tasks) {
  const groups = each ? tasks.map((task) => [task[0], [task]]) : [['geometric mean', tasks]];
  for (const [title, group] of groups) {
    // A shared machine slows whole rounds down. The best ones show how much of a ratio is down to that.
    const [ratio, best] = ['median', 'best'].map((kind) =>
      geometricMean(
        group.map(([, values]) => values[of][kind] / Math.min(...to.map((peer) => values[peer][kind]))),
      ),
    );
    const verdict = Math.round(ratio * 100) <= Math.round(most * 100) ? 'met' : 'MISSED';
    console.log(
      `${of}, ${title}: ${ratio.toFixed(2)}× ${to.join(' or ')} (best rounds ${best.toFixed(2)}×); at most ${most.toFixed(2)}×: ${verdict}`,
    );
  }
}

/** Prints the medians of a suite, each with its ratio to the first library, and how the targets fared. */
export function report({ name, libraries, rounds, measures }, results) {
  for (const [measure, targets] of Object.entries(measures)) {
    const tasks = Object.entries(results[measure]);
    const ratio = (values, library) => values[library].median / values[libraries[0]].median;
    const cell = (values, library) => {
      if (!(library in values)) return '';
      return (
        rounded(values[library].median) +
        (library === libraries[0] ? '' : ` (${ratio(values, library).toFixed(2)}×)`)
      );
    };
    const mean = (library) => geometricMean(tasks.map(([, values]) => ratio(values, library)));
    console.log(`\n${name}: ${TITLES[measure]}, median of ${rounds}`);
    printTable([
      ['', ...libraries],
      ...tasks.map(([task, values]) => [task, ...libraries.map((library) => cell(values, library))]),
      ...(targets.some(({ each }) => !each)
        ? [['geometric mean', ...libraries.map((library) => `${mean(library).toFixed(2)}×`)]]
        : []),
    ]);
    for (const target of targets) printVerdicts(target, tasks);
  }
}
