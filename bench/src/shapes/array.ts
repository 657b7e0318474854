import type { ShapesLane } from './workloads.js';

const range = (start: number, end: number): number[] =>
  Array.from({ length: end - start }, (_, i) => start + i);

export const implementations: ShapesLane = {
  zipDot: ({ xs, ys }) => xs.map((x, i) => x * ys[i]).reduce((total, x) => total + x, 0),
  zipInts: ({ xs, ys }) => xs.map((x, i) => Math.abs(x - ys[i])).reduce((total, x) => total + x, 0),
  zipThree: ({ levels, valid, gains }) =>
    levels
      .map((level, i) => level * gains[i])
      .filter((_, i) => valid[i] !== 0)
      .reduce((total, x) => total + x, 0),
  iotaGrid: ({ cells, rows, columns }) =>
    range(0, rows)
      .flatMap((y) => range(0, columns).map((x) => cells[y * columns + x]))
      .reduce((total, x) => total + x, 0),
  iotaTriangle: (n) =>
    range(0, n)
      .flatMap((i) =>
        range(0, i)
          .filter((j) => (i + j) % 3 === 0)
          .map((j) => i - j),
      )
      .reduce((total, x) => total + x, 0),
  iotaPairs: (points) =>
    points
      .flatMap((a, i) => points.slice(i + 1).map((b) => a - b))
      .filter((gap) => Math.abs(gap) < 50).length,
  flatMapVotes: (posts) => posts.flatMap((post) => post.votes).reduce((total, x) => total + x, 0),
  flatMapTags: (posts) => posts.flatMap((post) => post.tags),
  flatMapLiteral: (edges) => edges.flatMap((edge) => [edge.from, edge.to]),
  dropFirst(numbers) {
    let previous = numbers[0];
    let travelled = 0;
    for (const x of numbers.slice(1)) {
      travelled += Math.abs(x - previous);
      previous = x;
    }
    return travelled;
  },
  dropSome({ orders, seen }) {
    let total = 0;
    for (const order of orders.slice(seen)) if (order.paid) total += order.cents;
    return total;
  },
};
