import {
  add,
  comp,
  count,
  drop,
  filter,
  iterator1,
  map,
  mapcat,
  mapIndexed,
  push,
  range,
  transduce,
} from '@thi.ng/transducers';
import type { Edge, Post, ShapesLane } from './workloads.js';

export const implementations: ShapesLane = {
  zipDot: ({ xs, ys }) =>
    transduce(
      mapIndexed((i, x: number) => x * ys[i]),
      add(),
      xs,
    ),
  zipInts: ({ xs, ys }) =>
    transduce(
      mapIndexed((i, x: number) => Math.abs(x - ys[i])),
      add(),
      xs,
    ),
  zipThree: ({ levels, valid, gains }) =>
    transduce(
      comp(
        filter((i: number) => valid[i] !== 0),
        map((i) => levels[i] * gains[i]),
      ),
      add(),
      range(levels.length),
    ),
  iotaGrid: ({ cells, rows, columns }) =>
    transduce(
      mapcat((y: number) => map((x) => cells[y * columns + x], range(columns))),
      add(),
      range(rows),
    ),
  iotaTriangle: (n) =>
    transduce(
      mapcat((i: number) =>
        iterator1(
          comp(
            filter((j: number) => (i + j) % 3 === 0),
            map((j) => i - j),
          ),
          range(i),
        ),
      ),
      add(),
      range(n),
    ),
  iotaPairs: (points) =>
    transduce(
      comp(
        mapcat((i: number) => map((j) => points[i] - points[j], range(i + 1, points.length, 1))),
        filter((gap) => Math.abs(gap) < 50),
      ),
      count(),
      range(points.length),
    ),
  flatMapVotes: (posts) =>
    transduce(
      mapcat((post: Post) => post.votes),
      add(),
      posts,
    ),
  flatMapTags: (posts) =>
    transduce(
      mapcat((post: Post) => post.tags),
      push<string>(),
      posts,
    ),
  flatMapLiteral: (edges) =>
    transduce(
      mapcat((edge: Edge) => [edge.from, edge.to]),
      push<number>(),
      edges,
    ),
  dropFirst(numbers) {
    let previous = numbers[0];
    let travelled = 0;
    for (const x of drop(1, numbers)) {
      travelled += Math.abs(x - previous);
      previous = x;
    }
    return travelled;
  },
  dropSome({ orders, seen }) {
    let total = 0;
    for (const order of drop(seen, orders)) if (order.paid) total += order.cents;
    return total;
  },
};
