import { everydayWorkloads } from './everyday/workloads.js';
import { streamWorkloads } from './stream/workloads.js';
import type { Case, Suite, Workload } from './workload.js';

export const suites: readonly Suite[] = ['everyday', 'stream'];
export const workloads: readonly Workload[] = [...everydayWorkloads, ...streamWorkloads];

const quickSize: Record<Suite, number> = { everyday: 100_000, stream: 1_000_000 };

/** The cases whose `suite/workload/size` matches `filter`, at reduced sizes if `quick`. */
export function selectCases(filter: RegExp, quick: boolean): Case[] {
  return workloads.flatMap((workload) =>
    workload.sizes
      .filter((size) => filter.test(`${workload.suite}/${workload.name}/${size}`))
      .map((size) => ({
        workload,
        size: quick ? Math.min(size, quickSize[workload.suite]) : size,
      })),
  );
}
