import { drop, filter, flatMap, length, map, pipe, range, sum, sumBy } from 'remeda';
import type { ShapesLane } from './workloads.js';

// `sumBy` reads a typed array too, though its type names only arrays.
export const implementations: ShapesLane = {
  zipDot: ({ xs, ys }) => sumBy(xs as unknown as number[], (x, i) => x * ys[i]),
  zipInts: ({ xs, ys }) => sumBy(xs as unknown as number[], (x, i) => Math.abs(x - ys[i])),
  zipThree: ({ levels, valid, gains }) =>
    pipe(
      range(0, levels.length),
      filter((i) => valid[i] !== 0),
      sumBy((i) => levels[i] * gains[i]),
    ),
  iotaGrid: ({ cells, rows, columns }) =>
    sum(flatMap(range(0, rows), (y) => map(range(0, columns), (x) => cells[y * columns + x]))),
  iotaTriangle: (n) =>
    sum(
      flatMap(range(0, n), (i) =>
        map(
          filter(range(0, i), (j) => (i + j) % 3 === 0),
          (j) => i - j,
        ),
      ),
    ),
  iotaPairs: (points) =>
    pipe(
      points,
      flatMap((a, i) => map(drop(points, i + 1), (b) => a - b)),
      filter((gap) => Math.abs(gap) < 50),
      length(),
    ),
  flatMapVotes: (posts) => sum(flatMap(posts, (post) => post.votes)),
  flatMapTags: (posts) => flatMap(posts, (post) => post.tags),
  flatMapLiteral: (edges) => flatMap(edges, (edge) => [edge.from, edge.to]),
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
