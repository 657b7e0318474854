import _ from 'lodash';
import type { ShapesLane } from './workloads.js';

export const implementations: ShapesLane = {
  zipDot: ({ xs, ys }) => _.sum(_.map(xs, (x, i) => x * ys[i])),
  zipInts: ({ xs, ys }) => _.sum(_.map(xs, (x, i) => Math.abs(x - ys[i]))),
  zipThree: ({ levels, valid, gains }) =>
    _(_.range(levels.length))
      .filter((i) => valid[i] !== 0)
      .sumBy((i) => levels[i] * gains[i]),
  iotaGrid: ({ cells, rows, columns }) =>
    _.sum(_.flatMap(_.range(rows), (y) => _.times(columns, (x) => cells[y * columns + x]))),
  iotaTriangle: (n) =>
    _.sum(
      _.flatMap(_.range(n), (i) =>
        _.map(
          _.filter(_.range(i), (j) => (i + j) % 3 === 0),
          (j) => i - j,
        ),
      ),
    ),
  iotaPairs: (points) =>
    _(points)
      .flatMap((a, i) => _.map(_.drop(points, i + 1), (b) => a - b))
      .filter((gap) => Math.abs(gap) < 50)
      .size(),
  flatMapVotes: (posts) => _.sum(_.flatMap(posts, (post) => post.votes)),
  flatMapTags: (posts) => _.flatMap(posts, (post) => post.tags),
  flatMapLiteral: (edges) => _.flatMap(edges, (edge) => [edge.from, edge.to]),
  dropFirst(numbers) {
    let previous = numbers[0];
    let travelled = 0;
    for (const x of _.drop(numbers, 1)) {
      travelled += Math.abs(x - previous);
      previous = x;
    }
    return travelled;
  },
  dropSome({ orders, seen }) {
    let total = 0;
    for (const order of _.drop(orders, seen)) if (order.paid) total += order.cents;
    return total;
  },
};
