import { describe, expect, test } from 'vitest';
import { workloads } from './src/catalogue.js';
import { digest } from './src/harness/digest.js';
import { fused, hand, lanes, loadLane, type Run, runsOn } from './src/lanes.js';

const sizes = { everyday: [8, 16, 1000], stream: [100, 1000] };
const runnable = lanes.filter(
  (lane) => lane !== hand && lane !== fused && runsOn(lane, process.versions.node),
);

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
