// The process of one lane. It does nothing but answer its parent's commands, one at a time.
import { uniqBy } from 'es-toolkit';
import { workloads } from '../catalogue.js';
import { type Lane, loadLane, type Run } from '../lanes.js';
import type { Suite, Workload } from '../workload.js';
import type { Allocation } from './allocation.js';
import { digest } from './digest.js';
import { heldByBest } from './held-memory.js';
import { callsToFill, exercise, kept, timeCalls } from './timer.js';

const warmMs = 20;
const shortSize = 8;
const lane: Lane = JSON.parse(process.argv[2]);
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
  /** Returns why any workloads of these suites are absent. */
  async load(suites: Suite[]): Promise<Record<string, string>> {
    const absences: Record<string, string> = {};
    for (const suite of suites) {
      const implementations = await loadLane(lane, suite);
      for (const workload of workloads.filter((candidate) => candidate.suite === suite)) {
        const run = implementations[workload.chain];
        if (typeof run === 'function') runnable.set(workload.name, { workload, run });
        else absences[workload.name] = run.absent;
      }
    }
    // The timer is compiled here, and not during a first call that is being timed.
    for (const result of [0, '', []]) timeCalls(() => result, undefined, 10);
    return absences;
  },

  /** Long calls warm the loops, and short ones the code that sets a chain up. */
  warmAll(): void {
    const chains = uniqBy([...runnable.values()], ({ workload }) => workload.chain);
    for (const { workload } of chains) warm(workload.name, workload.warmSize);
    for (const { workload } of chains) {
      warm(workload.name, workload.suite === 'stream' ? workload.warmSize : shortSize);
    }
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
    return callsToFill(run, input, ms, warmMs);
  },

  sample(name: string, size: number, calls: number): number {
    const { run, input } = prepare(name, size);
    return timeCalls(run, input, calls);
  },

  async allocation(name: string, size: number): Promise<Allocation> {
    // Only V8 has the profiler that this module imports.
    const { measureAllocation } = await import('./allocation.js');
    const read = ({ run, input }: ReturnType<typeof prepare>): Allocation =>
      measureAllocation(() => timeCalls(run, input, 1));
    // The first readings would include the compilation of the code that takes them.
    for (let i = 0; i < 50; i++) read(prepare(name, find(name).workload.warmSize));
    return read(prepare(name, size));
  },

  heldByBest(size: number, wanted: number): number {
    return heldByBest(find('bestTenth').run, size, wanted);
  },

  collectGarbage(): void {
    globalThis.gc?.();
  },
};

export type Commands = typeof commands;

process.on('message', async ({ name, args }: { name: keyof Commands; args: unknown[] }) => {
  process.send?.({ value: await Reflect.apply(commands[name], undefined, args) });
});
