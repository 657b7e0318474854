import { memoize } from 'es-toolkit';
import type { LaneOf, Workload } from '../workload.js';
import * as data from './data.js';

const inputs = {
  filterMapSum: data.numbers,
  records: data.orders,
  strings: data.words,
  characters: data.text,
  mapSource: data.stock,
  setSource: data.ids,
  typedArray: data.samples,
  // Both early exits come after a share of the input. After a fixed count, an eager peer would
  // lose by a factor that grows with the size, and that would swamp the means.
  takeSome: (size: number) => ({ orders: data.orders(size), wanted: Math.ceil(size / 4) }),
  findOne: (size: number) => ({ orders: data.orders(size), fromId: Math.floor(size / 2) }),
  toArray: data.numbers,
  groupBy: data.words,
  windows: data.numbers,
  forOf: data.orders,
  zip: (size: number) => ({ prices: data.numbers(size), units: data.weights(size) }),
  enumerate: data.orders,
  flatMap: data.baskets,
};

export type EverydayLane = LaneOf<typeof inputs>;

export const everydayWorkloads: Workload[] = Object.entries(inputs).map(([name, input]) => ({
  suite: 'everyday',
  name,
  chain: name,
  sizes: name === 'filterMapSum' ? [8, 16, 1000, 1_000_000] : [8, 1000, 1_000_000],
  warmSize: 200,
  input: memoize<(size: number) => unknown>(input),
}));
