// Run as it stands, this file is the runtime lane. Through the transformer, it is the fused lane.
import {
  countIf,
  drop,
  filter,
  flatMap,
  iota,
  map,
  pipe,
  sum,
  toArray,
  zip,
} from '@rangefuse/runtime';
import type { Order } from '../everyday/data.js';
import type { Edge, Grid, Post, Readings, ShapesLane, Vectors } from './workloads.js';

export const implementations: ShapesLane = {
  zipDot: ({ xs, ys }: { xs: Float64Array; ys: Float64Array }) =>
    pipe(
      zip(xs, ys),
      map(([x, y]) => x * y),
      sum(),
    ),
  zipInts: ({ xs, ys }: Vectors<Int32Array>) =>
    pipe(
      zip(xs, ys),
      map(([x, y]) => Math.abs(x - y)),
      sum(),
    ),
  zipThree: ({ levels, valid, gains }: Readings) =>
    pipe(
      zip(levels, valid, gains),
      filter(([, flag]) => flag !== 0),
      map(([level, , gain]) => level * gain),
      sum(),
    ),
  iotaGrid: ({ cells, rows, columns }: Grid) =>
    pipe(
      iota(0, rows),
      flatMap((y) => map(iota(0, columns), (x) => cells[y * columns + x])),
      sum(),
    ),
  iotaTriangle: (n: number) =>
    pipe(
      iota(0, n),
      flatMap((i) =>
        pipe(
          iota(0, i),
          filter((j) => (i + j) % 3 === 0),
          map((j) => i - j),
        ),
      ),
      sum(),
    ),
  iotaPairs: (points: number[]) =>
    pipe(
      iota(0, points.length),
      flatMap((i) => map(iota(i + 1, points.length), (j) => points[i] - points[j])),
      countIf((gap) => Math.abs(gap) < 50),
    ),
  flatMapVotes: (posts: Post[]) =>
    pipe(
      posts,
      flatMap((post) => post.votes),
      sum(),
    ),
  flatMapTags: (posts: Post[]) =>
    pipe(
      posts,
      flatMap((post) => post.tags),
      toArray(),
    ),
  flatMapLiteral: (edges: Edge[]) =>
    pipe(
      edges,
      flatMap((edge) => [edge.from, edge.to]),
      toArray(),
    ),
  dropFirst(numbers: number[]) {
    let previous = numbers[0];
    let travelled = 0;
    for (const x of drop(numbers, 1)) {
      travelled += Math.abs(x - previous);
      previous = x;
    }
    return travelled;
  },
  dropSome({ orders, seen }: { orders: Order[]; seen: number }) {
    let total = 0;
    for (const order of pipe(orders, drop(seen))) if (order.paid) total += order.cents;
    return total;
  },
};
