// A heap, a selection and a grouped fold, each against what a program would use in its place.
import { lists, orders } from '../everyday/data.js';
import type { LaneOf, Workload } from '../workload.js';

export interface Job {
  due: number;
}

const ELEMENTS = 100_000;

/** Gives the next list of `size` each time. A processor learns the branches of one short list by heart. */
function inTurn<T>(all: (size: number) => T[]): (size: number) => () => T[] {
  return (size) => {
    const items = all(ELEMENTS);
    const parts = Array.from({ length: ELEMENTS / size }, (_, at) =>
      items.slice(at * size, (at + 1) * size),
    );
    let turn = 0;
    return () => parts[turn++ % parts.length];
  };
}

const inputs = {
  heap: inTurn(lists<Job>(0.7, (below) => ({ due: below(1e9) }))),
  nthElement: inTurn(lists(0.8, (below) => below(1e9))),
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
