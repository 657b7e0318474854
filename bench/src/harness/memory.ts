import type { Lane } from '../lanes.js';
import { showProgress } from '../progress.js';
import { streamWorkloads } from '../stream/workloads.js';
import type { Allocation } from './allocation.js';
import { checkDigest, expectedDigest } from './check.js';
import { withProcesses } from './lane-process.js';

export interface MemoryRow {
  name: string;
  /** One call's allocation at each size. */
  lanes: Map<Lane, Allocation[]>;
}

/**
 * Measures the stream workloads, which all read arrays and end in a number, at ascending `sizes`.
 * The first lane is the hand-written one.
 */
export function measureMemory(
  lanes: Lane[],
  sizes: number[],
  execPath: string,
): Promise<MemoryRow[]> {
  return withProcesses(lanes, execPath, async (processes) => {
    const rows: MemoryRow[] = [];
    for (const workload of streamWorkloads) {
      showProgress(`memory: ${workload.name}`);
      const row: MemoryRow = { name: workload.name, lanes: new Map() };
      const largest = { workload, size: Math.max(...sizes) };
      let expected: string | undefined;
      for (const runner of processes) {
        const { digest } = await runner.ask('callOnce', workload.name, largest.size);
        expected ??= expectedDigest(largest, digest);
        checkDigest(runner.lane, largest, digest, expected);
        await runner.ask('rewarm', workload.name, largest.size);
        const allocations: Allocation[] = [];
        for (const size of sizes)
          allocations.push(await runner.ask('allocation', workload.name, size));
        row.lanes.set(runner.lane, allocations);
      }
      rows.push(row);
    }
    return rows;
  });
}
