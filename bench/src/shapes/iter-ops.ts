import {
  count,
  filter,
  flatMap,
  map,
  type Operation,
  pipeSync as pipe,
  reduce,
  skip,
  toArray,
} from 'iter-ops';
import type { ShapesLane } from './workloads.js';

const sum = (): Operation<number, number> => reduce((total, x) => total + x, 0);

function* range(start: number, end: number): Generator<number> {
  for (let i = start; i < end; i++) yield i;
}

export const implementations: ShapesLane = {
  zipDot: ({ xs, ys }) =>
    pipe(
      xs,
      map((x, i) => x * ys[i]),
      sum(),
    ).first,
  zipInts: ({ xs, ys }) =>
    pipe(
      xs,
      map((x, i) => Math.abs(x - ys[i])),
      sum(),
    ).first,
  zipThree: ({ levels, valid, gains }) =>
    pipe(
      levels.keys(),
      filter((i) => valid[i] !== 0),
      map((i) => levels[i] * gains[i]),
      sum(),
    ).first,
  iotaGrid: ({ cells, rows, columns }) =>
    pipe(
      range(0, rows),
      flatMap((y) =>
        pipe(
          range(0, columns),
          map((x) => cells[y * columns + x]),
        ),
      ),
      sum(),
    ).first,
  iotaTriangle: (n) =>
    pipe(
      range(0, n),
      flatMap((i) =>
        pipe(
          range(0, i),
          filter((j) => (i + j) % 3 === 0),
          map((j) => i - j),
        ),
      ),
      sum(),
    ).first,
  iotaPairs: (points) =>
    pipe(
      points.keys(),
      flatMap((i) =>
        pipe(
          range(i + 1, points.length),
          map((j) => points[i] - points[j]),
        ),
      ),
      count((gap) => Math.abs(gap) < 50),
    ).first,
  flatMapVotes: (posts) =>
    pipe(
      posts,
      flatMap((post) => post.votes),
      sum(),
    ).first,
  flatMapTags: (posts) =>
    pipe(
      posts,
      flatMap((post) => post.tags),
      toArray(),
    ).first,
  flatMapLiteral: (edges) =>
    pipe(
      edges,
      flatMap((edge) => [edge.from, edge.to]),
      toArray(),
    ).first,
  dropFirst(numbers) {
    let previous = numbers[0];
    let travelled = 0;
    for (const x of pipe(numbers, skip(1))) {
      travelled += Math.abs(x - previous);
      previous = x;
    }
    return travelled;
  },
  dropSome({ orders, seen }) {
    let total = 0;
    for (const order of pipe(orders, skip(seen))) if (order.paid) total += order.cents;
    return total;
  },
};
