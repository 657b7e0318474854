import { rewriteWorkloads } from '../common/workloads.js';
import type { Engine } from '../engine.js';
import type { Lane } from '../lanes.js';
import { showProgress } from '../progress.js';
import { fullSize, streamWorkloads } from '../stream/workloads.js';
import type { Case } from '../workload.js';
import type { Allocation } from './allocation.js';
import { checkDigest, expectedDigest } from './check.js';
import { type LaneProcess, withProcesses } from './lane-process.js';

export interface AllocationRow extends Case {
  lanes: Map<Lane, Allocation>;
}

/** The bytes that are held while the best `wanted` of `size` are being found. */
export interface BestRow {
  size: number;
  wanted: number;
  lanes: Map<Lane, number>;
}

export interface Memory {
  engine: Engine;
  lanes: Lane[];
  allocations: AllocationRow[];
  /** A small source, a large one, and the large one with many wanted. */
  best: BestRow[];
}

async function measureCase(subject: Case, processes: LaneProcess[]): Promise<AllocationRow> {
  const { workload, size } = subject;
  showProgress(`memory: ${workload.name}/${size}`);
  const lanes = new Map<Lane, Allocation>();
  let expected: string | undefined;
  for (const runner of processes) {
    const first = await runner.ask('callOnce', workload.name, size);
    expected ??= expectedDigest(subject, first.digest);
    checkDigest(runner.lane, subject, first.digest, expected);
    await runner.ask('rewarm', workload.name, size);
    lanes.set(runner.lane, await runner.ask('allocation', workload.name, size));
  }
  return { ...subject, lanes };
}

/**
 * The first lane is the hand-written one. Unless `quick`, the stream workloads run at full size, and
 * so are checked against their published checksums.
 */
export function measureMemory(lanes: Lane[], engine: Engine, quick: boolean): Promise<Memory> {
  const streamSize = quick ? fullSize / 100 : fullSize;
  const cases: Case[] = [
    ...streamWorkloads.flatMap((workload) =>
      [streamSize / 10, streamSize].map((size) => ({ workload, size })),
    ),
    ...rewriteWorkloads.map((workload) => ({ workload, size: workload.sizes[0] })),
  ];
  const contests = [
    { size: 20_000, wanted: 20 },
    { size: 200_000, wanted: 20 },
    { size: 200_000, wanted: 20_000 },
  ];
  return withProcesses(lanes, { engine, suites: ['stream', 'common'] }, async (processes) => {
    const allocations: AllocationRow[] = [];
    for (const subject of cases) allocations.push(await measureCase(subject, processes));
    const best: BestRow[] = contests.map((contest) => ({ ...contest, lanes: new Map() }));
    for (const { size, wanted, lanes: held } of best) {
      for (const runner of processes)
        held.set(runner.lane, await runner.ask('heldByBest', size, wanted));
    }
    return { engine, lanes, allocations, best };
  });
}
