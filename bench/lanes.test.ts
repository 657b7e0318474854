import { beforeAll, describe, expect, test } from 'vitest';
import { workloads } from './src/catalogue.js';
import { buildFusedLane, fuseWholly } from './src/fuse-lane.js';
import { digest } from './src/harness/digest.js';
import { hand, lanes, loadLane, type Run, runsOn } from './src/lanes.js';

const sizes = { everyday: [8, 16, 1000], stream: [100, 1000] };
const runnable = lanes.filter((lane) => lane !== hand && runsOn(lane, process.versions.node));

beforeAll(buildFusedLane);

test('the fused lane refuses a file that is not wholly fused', () => {
  const escapingView = `import { map, pipe } from '@rangefuse/runtime';
    export const doubled = pipe([1, 2], map((x) => x * 2));`;
  expect(() => fuseWholly(escapingView, 'a.ts')).toThrow('is not fused');
  expect(() => fuseWholly('export const one = 1;', 'a.ts')).toThrow('has no chain');
});

describe.each(runnable)('$name', (lane) => {
  test.for(workloads)('agrees with the hand-written $name', async (workload, { skip }) => {
    const run = (await loadLane(lane, workload.suite))[workload.name];
    const byHand = (await loadLane(hand, workload.suite))[workload.name] as Run;
    if (typeof run !== 'function') {
      expect(lane.peer).toBe(true);
      return skip(run.absent);
    }
    for (const size of sizes[workload.suite]) {
      const expected = byHand(workload.input(size, false));
      expect(expected).toBeDefined();
      expect(digest(run(workload.input(size, lane.plainArrays ?? false)))).toBe(digest(expected));
    }
  });
});
