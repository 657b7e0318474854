import { drop, range, sum, sumBy } from 'es-toolkit';
import { filter, flatMap, length, map, pipe } from 'es-toolkit/fp';
import type { ShapesLane } from './workloads.js';

// `sumBy` reads a typed array too, though its type names only arrays.
export const implementations: ShapesLane = {
  zipDot: ({ xs, ys }) => sumBy(xs as unknown as number[], (x, i) => x * ys[i]),
  zipInts: ({ xs, ys }) => sumBy(xs as unknown as number[], (x, i) => Math.abs(x - ys[i])),
  zipThree: ({ levels, valid, gains }) =>
    sumBy(
      pipe(
        range(levels.length),
        filter((i) => valid[i] !== 0),
      ),
      (i) => levels[i] * gains[i],
    ),
  iotaGrid: ({ cells, rows, columns }) =>
    pipe(
      range(rows),
      flatMap((y) =>
        pipe(
          range(columns),
          map((x) => cells[y * columns + x]),
        ),
      ),
      sum,
    ),
  iotaTriangle: (n) =>
    pipe(
      range(n),
      flatMap((i) =>
        pipe(
          range(i),
          filter((j) => (i + j) % 3 === 0),
          map((j) => i - j),
        ),
      ),
      sum,
    ),
  iotaPairs: (points) =>
    pipe(
      points,
      flatMap((a, i) =>
        pipe(
          drop(points, i + 1),
          map((b) => a - b),
        ),
      ),
      filter((gap) => Math.abs(gap) < 50),
      length(),
    ),
  flatMapVotes: (posts) =>
    pipe(
      posts,
      flatMap((post) => post.votes),
      sum,
    ),
  flatMapTags: (posts) =>
    pipe(
      posts,
      flatMap((post) => post.tags),
    ),
  flatMapLiteral: (edges) =>
    pipe(
      edges,
      flatMap((edge) => [edge.from, edge.to]),
    ),
  dropFirst(numbers) {
    let previous = numbers[0];
    let travelled = 0;
    for (const x of drop(numbers, 1)) {
      travelled += Math.abs(x - previous);
      previous = x;
    }
    return travelled;
  },
  dropSome({ orders, seen }) {
    let total = 0;
    for (const order of drop(orders, seen)) if (order.paid) total += order.cents;
    return total;
  },
};
