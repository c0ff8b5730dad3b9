const SHOWN = 14;

/** Prints the functions that the most samples of the CPU profiles fell in. */
export function printProfile(title, profiles) {
  const hits = new Map();
  for (const { callFrame, hitCount } of profiles.flatMap(({ nodes }) => nodes)) {
    const { functionName, lineNumber } = callFrame;
    if (/^\((idle|program|root)\)$/.test(functionName)) continue;
    const name = `${functionName || '(anonymous)'}${lineNumber < 0 ? '' : `:${lineNumber + 1}`}`;
    hits.set(name, (hits.get(name) ?? 0) + hitCount);
  }
  const total = [...hits.values()].reduce((sum, count) => sum + count, 0);
  const top = [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
  console.log(
    `\n${title}: ${top.map(([name, count]) => `${name} ${Math.round((100 * count) / total)}%`).join(', ')}`,
  );
}
