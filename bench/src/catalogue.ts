import { commonWorkloads } from './common/workloads.js';
import { everydayWorkloads } from './everyday/workloads.js';
import { iterablesWorkloads } from './iterables/workloads.js';
import { shapesWorkloads } from './shapes/workloads.js';
import { streamWorkloads } from './stream/workloads.js';
import type { Case, Suite, Workload } from './workload.js';

export const suites: readonly Suite[] = ['everyday', 'stream', 'shapes', 'common', 'iterables'];

export const workloads: readonly Workload[] = [
  ...everydayWorkloads,
  ...streamWorkloads,
  ...shapesWorkloads,
  ...commonWorkloads,
  ...iterablesWorkloads,
];

/** The core suites have a mean of their own, which no rewrite of an algorithm can carry. */
export function isCore({ suite }: { suite: Suite }): boolean {
  return suite === 'everyday' || suite === 'stream' || suite === 'shapes';
}

const largestSizes = {
  small: { everyday: 100_000, stream: 1_000_000 },
  usual: { stream: 10_000_000 },
  full: {},
};

export type Scale = keyof typeof largestSizes;

/** `core`, or a regular expression over `suite/workload/size`. */
function matches(filter: string, { workload, size }: Case): boolean {
  if (filter === 'core') return isCore(workload);
  return new RegExp(filter, 'i').test(`${workload.suite}/${workload.name}/${size}`);
}

/** The cases that match any of `filters`, or all if there is none. */
export function selectCases(filters: readonly string[], scale: Scale): Case[] {
  const largest: Partial<Record<Suite, number>> = largestSizes[scale];
  const cases = workloads.flatMap((workload) =>
    workload.sizes.map((size) => ({
      workload,
      size: Math.min(size, largest[workload.suite] ?? size),
    })),
  );
  const idle = filters.find((filter) => !cases.some((each) => matches(filter, each)));
  if (idle !== undefined) throw new Error(`No suite/workload/size matches "${idle}".`);
  return cases.filter((each) => filters.length === 0 || filters.some((one) => matches(one, each)));
}
