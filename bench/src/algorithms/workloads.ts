// A heap, a selection and a grouped fold, each against what a program would use in its place.
import { lists, orders } from '../everyday/data.js';
import type { LaneOf, Workload } from '../workload.js';

export interface Job {
  due: number;
}

const inputs = {
  heap: lists<Job>(0.7, (below) => ({ due: below(1e9) })),
  nthElement: lists(0.8, (below) => below(1e9)),
  reduceBy: orders,
};

export type AlgorithmsLane = LaneOf<typeof inputs>;

export const algorithmsWorkloads: Workload[] = Object.entries(inputs).map(([name, input]) => ({
  suite: 'algorithms',
  name,
  chain: name,
  sizes: [1000, 100_000],
  warmSize: 200,
  input,
}));
