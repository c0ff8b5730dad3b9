import { printProfile } from './profile.mjs';

const WARM_UP_ROUNDS = 5;

function summarise(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return { median: sorted[values.length >> 1], best: sorted[0] };
}

async function heapOf(session) {
  await session.send('HeapProfiler.collectGarbage');
  return (await session.send('Runtime.getHeapUsage')).usedSize;
}

async function sample({ page, session }, task, withHeap, profiles) {
  await page.evaluate((name) => window.bench.prepare(name), task);
  const before = withHeap && (await heapOf(session));
  if (profiles) await session.send('Profiler.start');
  const result = await page.evaluate(() => window.bench.run());
  if (profiles) profiles.push((await session.send('Profiler.stop')).profile);
  if (withHeap) result.heap = ((await heapOf(session)) - before) / 1024;
  await page.evaluate(() => window.bench.end());
  return result;
}

/**
 * Runs each task for each library in turn, round after round, so that a busy moment hits them all alike.
 * Returns the median and the best round, by measure, task and library.
 */
export async function measureSuite(lab, { name, libraries, rounds, measures }, profile) {
  const runners = [];
  for (const library of libraries) {
    const page = await lab.open(`${name}/${library}`, !profile);
    const session = await page.createCDPSession();
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: 100 });
    runners.push({ library, page, session, tasks: await page.evaluate(() => window.bench.tasks) });
  }

  const results = Object.fromEntries(Object.keys(measures).map((measure) => [measure, {}]));
  for (const task of runners[0].tasks) {
    const taking = runners.filter(({ tasks }) => tasks.includes(task));
    const records = taking.map((runner) => ({ runner, samples: [], profiles: [] }));
    for (let round = -Math.min(WARM_UP_ROUNDS, rounds >> 1); round < rounds; round++) {
      for (const { runner, samples, profiles } of records) {
        const profiled = profile && round >= 0;
        const result = await sample(runner, task, 'heap' in measures, profiled && profiles);
        if (round >= 0) samples.push(result);
      }
    }
    for (const { runner, samples, profiles } of records) {
      if (profiles.length) printProfile(`${task}, ${runner.library}`, profiles);
      for (const measure in measures) {
        (results[measure][task] ??= {})[runner.library] = summarise(samples.map((each) => each[measure]));
      }
    }
  }
  for (const { page } of runners) await page.browserContext().close();
  return results;
}
