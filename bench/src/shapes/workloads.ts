// Loops whose shape decides their speed: several arrays in step, counted loops inside one another,
// very short inner loops, and a loop that starts late. Each kind has more than one workload.
import { memoize } from 'es-toolkit';
import { lists, numbers, orders, samples, weights, words } from '../everyday/data.js';
import type { LaneOf, Workload } from '../workload.js';

export interface Vectors<Items> {
  xs: Items;
  ys: Items;
}

export interface Readings {
  levels: Float64Array;
  valid: Uint8Array;
  gains: number[];
}

export interface Grid {
  cells: number[];
  rows: number;
  columns: number;
}

export interface Post {
  votes: number[];
  tags: string[];
}

export interface Edge {
  from: number;
  to: number;
}

function grid(size: number): Grid {
  const rows = Math.floor(Math.sqrt(size));
  return { cells: numbers(size), rows, columns: Math.floor(size / rows) };
}

/** The number of items that make about `size` pairs. */
const side = (size: number): number => Math.ceil(Math.sqrt(2 * size));

/** Each field holds 0 to 3 items. */
const posts = lists<Post>(0.7, (below) => ({
  votes: numbers(100).slice(below(97)).slice(0, below(4)),
  tags: words(100).slice(below(97)).slice(0, below(4)),
}));

const inputs = {
  zipDot: (size: number): Vectors<Float64Array> => ({
    xs: samples(size),
    ys: samples(size).reverse(),
  }),
  zipInts: (size: number): Vectors<Int32Array> => ({
    xs: new Int32Array(numbers(size)),
    ys: new Int32Array(weights(size)),
  }),
  zipThree: (size: number): Readings => ({
    levels: samples(size),
    valid: new Uint8Array(weights(size)),
    gains: numbers(size),
  }),
  iotaGrid: grid,
  iotaTriangle: side,
  iotaPairs: (size: number) => numbers(side(size)),
  flatMapVotes: posts,
  flatMapTags: posts,
  flatMapLiteral: lists<Edge>(0.8, (below) => ({ from: below(1000), to: below(1000) })),
  dropFirst: numbers,
  dropSome: (size: number) => ({ orders: orders(size), seen: size >> 2 }),
};

export type ShapesLane = LaneOf<typeof inputs>;

export const shapesWorkloads: Workload[] = Object.entries(inputs).map(([name, input]) => ({
  suite: 'shapes',
  name,
  chain: name,
  sizes: [8, 1000, 100_000],
  warmSize: 200,
  input: memoize<(size: number) => unknown>(input),
}));
