import { beforeAll, describe, expect, test } from 'vitest';
import { suites, workloads } from './src/catalogue.js';
import { buildLane, fuseWholly } from './src/fuse-lane.js';
import { digest } from './src/harness/digest.js';
import { baselineOf, covers, fused, hand, lanes, loadLane, type Run, runsOn } from './src/lanes.js';

const sizes = {
  everyday: [8, 16, 1000],
  stream: [100, 1000],
  shapes: [8, 1000],
  common: [8, 3000],
  iterables: [8, 1000],
};
const files = lanes
  .filter((lane) => lane !== hand && runsOn(lane, process.versions.node))
  .flatMap((lane) =>
    suites.filter((suite) => covers(lane, suite)).map((suite) => ({ lane, suite })),
  );

test('the fused lane refuses a file that is not wholly fused', async () => {
  const compile = (source: string) => fuseWholly(source, 'a', { optimize: 'size', typed: true });
  const escapingView = `import { map, pipe } from '@rangefuse/runtime';
    export const doubled = pipe([1, 2], map((x) => x * 2));`;
  await expect(compile(escapingView)).rejects.toThrow('is not fused');
  await expect(compile('export const one = 1;')).rejects.toThrow('has no chain');
});

test('a baseline must be a built checkout', async () => {
  const lane = baselineOf(fused, import.meta.dirname);
  await expect(buildLane(lane, 'everyday')).rejects.toThrow('is not a built checkout');
});

test('no two workloads share a name', () => {
  expect(new Set(workloads.map(({ name }) => name)).size).toBe(workloads.length);
});

describe.each(files)('$lane.name on $suite', ({ lane, suite }) => {
  beforeAll(() => buildLane(lane, suite));

  const own = workloads.filter((workload) => workload.suite === suite);
  test.for(own)('agrees with the hand-written $name', async (workload, { skip }) => {
    const run = (await loadLane(lane, suite))[workload.chain];
    const byHand = (await loadLane(hand, suite))[workload.chain] as Run;
    if (typeof run !== 'function') {
      expect(lane.peer).toBe(true);
      return skip(run.absent);
    }
    for (const size of sizes[suite]) {
      const expected = byHand(workload.input(size, false));
      expect(expected).toBeDefined();
      expect(digest(run(workload.input(size, lane.plainArrays ?? false)))).toBe(digest(expected));
    }
  });
});
