// Times two lanes against each other in one process, and prints the second's time over the first's
// for each workload. A workload may be async.

import { deepStrictEqual } from 'node:assert';
import { median } from 'simple-statistics';

type Workload = (lane: unknown) => unknown;

const SAMPLE_MS = 10;
const ROUNDS = { least: 3, most: 21 };
const BUDGET_MS = 600;

const [workloadsUrl, ...laneUrls] = process.argv.slice(2);
const workloads: Record<string, Workload> = (await import(workloadsUrl)).workloads;
const lanes: unknown[] = await Promise.all(
  laneUrls.map(async (url) => (await import(url)).implementations),
);

/** Milliseconds a call. */
async function time(workload: Workload, lane: unknown, calls: number): Promise<number> {
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    const result = workload(lane);
    if (result instanceof Promise) await result;
  }
  return (performance.now() - start) / calls;
}

async function callsToFill(workload: Workload, lane: unknown): Promise<number> {
  for (let calls = 1; ; calls *= 2) {
    if ((await time(workload, lane, calls)) * calls >= SAMPLE_MS) return calls;
  }
}

async function ratioOf(workload: Workload): Promise<number> {
  const calls = [await callsToFill(workload, lanes[0]), await callsToFill(workload, lanes[1])];
  const end = performance.now() + BUDGET_MS;
  const ratios: number[] = [];
  while (ratios.length < ROUNDS.least || (ratios.length < ROUNDS.most && performance.now() < end)) {
    const times = [0, 0];
    for (const at of ratios.length % 2 === 0 ? [0, 1] : [1, 0]) {
      times[at] = await time(workload, lanes[at], calls[at]);
    }
    ratios.push(times[1] / times[0]);
  }
  return median(ratios);
}

// A library that has seen one callback only is far faster than it is in an application.
for (const workload of Object.values(workloads)) {
  deepStrictEqual(await workload(lanes[1]), await workload(lanes[0]));
  for (const lane of lanes) await callsToFill(workload, lane);
}
const ratios: Record<string, number> = {};
for (const [name, workload] of Object.entries(workloads)) ratios[name] = await ratioOf(workload);
console.log(JSON.stringify(ratios));
