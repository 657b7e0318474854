// The process of one lane. It does nothing but answer its parent's commands, one at a time.
import { suites, workloads } from '../catalogue.js';
import { laneNamed, loadLane, type Run } from '../lanes.js';
import type { Workload } from '../workload.js';
import { type Allocation, measureAllocation } from './allocation.js';
import { digest } from './digest.js';
import { callsToFill, exercise, kept, timeCalls } from './timer.js';

const warmMs = 20;
const lane = laneNamed(process.argv[2]);
const runnable = new Map<string, { workload: Workload; run: Run }>();

function find(name: string): { workload: Workload; run: Run } {
  const entry = runnable.get(name);
  if (!entry) throw new Error(`The ${lane.name} lane cannot run ${name}.`);
  return entry;
}

function prepare(name: string, size: number): { run: Run; input: unknown } {
  const { workload, run } = find(name);
  return { run, input: workload.input(size, lane.plainArrays ?? false) };
}

/** Repeats the workload at `size`, or at its warming size if that is smaller. */
function warm(name: string, size: number): void {
  const { run, input } = prepare(name, Math.min(size, find(name).workload.warmSize));
  exercise(run, input, warmMs);
}

const commands = {
  /**
   * Warms every workload, whichever are to be timed: a library whose shared call sites have seen
   * only one callback is far faster than it is in an application. Returns why any are absent.
   */
  async load(): Promise<Record<string, string>> {
    const absences: Record<string, string> = {};
    for (const suite of suites) {
      const implementations = await loadLane(lane, suite);
      for (const workload of workloads.filter((candidate) => candidate.suite === suite)) {
        const run = implementations[workload.name];
        if (typeof run === 'function') runnable.set(workload.name, { workload, run });
        else absences[workload.name] = run.absent;
      }
    }
    // Long calls warm the loops, and short ones the code that sets a chain up.
    for (const { workload } of runnable.values()) warm(workload.name, workload.warmSize);
    for (const { workload } of runnable.values()) warm(workload.name, workload.sizes[0]);
    return absences;
  },

  callOnce(name: string, size: number): { ms: number; digest: string } {
    const { run, input } = prepare(name, size);
    const ms = timeCalls(run, input, 1);
    return { ms, digest: digest(kept.result) };
  },

  /**
   * A first call at a large size can discard optimised code, as when a total outgrows 32 bits.
   * Short calls restore it, where long ones would run on code compiled mid-loop.
   */
  rewarm: warm,

  callsToFill(name: string, size: number, ms: number): number {
    const { run, input } = prepare(name, size);
    return callsToFill(run, input, ms);
  },

  sample(name: string, size: number, calls: number): number {
    const { run, input } = prepare(name, size);
    return timeCalls(run, input, calls);
  },

  allocation(name: string, size: number): Allocation {
    const read = ({ run, input }: ReturnType<typeof prepare>): Allocation =>
      measureAllocation(() => timeCalls(run, input, 1));
    // The first readings would include the compilation of the code that takes them.
    for (let i = 0; i < 50; i++) read(prepare(name, find(name).workload.warmSize));
    return read(prepare(name, size));
  },

  collectGarbage(): void {
    globalThis.gc?.();
  },
};

export type Commands = typeof commands;

process.on('message', async ({ name, args }: { name: keyof Commands; args: unknown[] }) => {
  process.send?.({ value: await Reflect.apply(commands[name], undefined, args) });
});
