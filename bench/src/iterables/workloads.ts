// Chains of filter, map and take over sources that have no index. Each takes a quarter of its input.
import { memoize } from 'es-toolkit';
import * as data from '../everyday/data.js';
import type { LaneOf, Workload } from '../workload.js';

export interface Sensor {
  read(): Generator<number>;
  size: number;
}

function* oneByOne(items: number[]): Generator<number> {
  for (let i = 0; i < items.length; i++) yield items[i];
}

function sensor(size: number): Sensor {
  const items = data.numbers(size);
  return { read: () => oneByOne(items), size };
}

const inputs = {
  overSet: data.ids,
  overMap: data.stock,
  overString: data.text,
  overGenerator: sensor,
};

export type IterablesLane = LaneOf<typeof inputs>;

export const iterablesWorkloads: Workload[] = Object.entries(inputs).map(([name, input]) => ({
  suite: 'iterables',
  name,
  chain: name,
  sizes: [8, 1000, 100_000],
  warmSize: 200,
  input: memoize<(size: number) => unknown>(input),
}));
