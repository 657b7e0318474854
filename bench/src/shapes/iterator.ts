import type { ShapesLane } from './workloads.js';

function* range(start: number, end: number): Generator<number> {
  for (let i = start; i < end; i++) yield i;
}

export const implementations: ShapesLane = {
  zipDot: ({ xs, ys }) =>
    xs
      .values()
      .map((x, i) => x * ys[i])
      .reduce((total, x) => total + x, 0),
  zipInts: ({ xs, ys }) =>
    xs
      .values()
      .map((x, i) => Math.abs(x - ys[i]))
      .reduce((total, x) => total + x, 0),
  zipThree: ({ levels, valid, gains }) =>
    levels
      .keys()
      .filter((i) => valid[i] !== 0)
      .map((i) => levels[i] * gains[i])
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
      .keys()
      .flatMap((i) => range(i + 1, points.length).map((j) => points[i] - points[j]))
      .filter((gap) => Math.abs(gap) < 50)
      .reduce((count) => count + 1, 0),
  flatMapVotes: (posts) =>
    posts
      .values()
      .flatMap((post) => post.votes)
      .reduce((total, x) => total + x, 0),
  flatMapTags: (posts) =>
    posts
      .values()
      .flatMap((post) => post.tags)
      .toArray(),
  flatMapLiteral: (edges) =>
    edges
      .values()
      .flatMap((edge) => [edge.from, edge.to])
      .toArray(),
  dropFirst(numbers) {
    let previous = numbers[0];
    let travelled = 0;
    for (const x of numbers.values().drop(1)) {
      travelled += Math.abs(x - previous);
      previous = x;
    }
    return travelled;
  },
  dropSome({ orders, seen }) {
    let total = 0;
    for (const order of orders.values().drop(seen)) if (order.paid) total += order.cents;
    return total;
  },
};
