import type { ShapesLane } from './workloads.js';

export const implementations: ShapesLane = {
  zipDot({ xs, ys }) {
    let total = 0;
    const length = Math.min(xs.length, ys.length);
    for (let i = 0; i < length; i++) total += xs[i] * ys[i];
    return total;
  },

  zipInts({ xs, ys }) {
    let total = 0;
    const length = Math.min(xs.length, ys.length);
    for (let i = 0; i < length; i++) total += Math.abs(xs[i] - ys[i]);
    return total;
  },

  zipThree({ levels, valid, gains }) {
    let total = 0;
    const length = Math.min(levels.length, valid.length, gains.length);
    for (let i = 0; i < length; i++) if (valid[i] !== 0) total += levels[i] * gains[i];
    return total;
  },

  iotaGrid({ cells, rows, columns }) {
    let total = 0;
    for (let y = 0; y < rows; y++) {
      for (let x = 0; x < columns; x++) total += cells[y * columns + x];
    }
    return total;
  },

  iotaTriangle(n) {
    let total = 0;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++) if ((i + j) % 3 === 0) total += i - j;
    }
    return total;
  },

  iotaPairs(points) {
    let close = 0;
    for (let i = 0; i < points.length; i++) {
      for (let j = i + 1; j < points.length; j++) if (Math.abs(points[i] - points[j]) < 50) close++;
    }
    return close;
  },

  flatMapVotes(posts) {
    let total = 0;
    for (let i = 0; i < posts.length; i++) {
      const votes = posts[i].votes;
      for (let j = 0; j < votes.length; j++) total += votes[j];
    }
    return total;
  },

  flatMapTags(posts) {
    const all: string[] = [];
    for (let i = 0; i < posts.length; i++) {
      const tags = posts[i].tags;
      for (let j = 0; j < tags.length; j++) all.push(tags[j]);
    }
    return all;
  },

  flatMapLiteral(edges) {
    const ends: number[] = [];
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i];
      ends.push(edge.from, edge.to);
    }
    return ends;
  },

  dropFirst(numbers) {
    let previous = numbers[0];
    let travelled = 0;
    for (let i = 1; i < numbers.length; i++) {
      const x = numbers[i];
      travelled += Math.abs(x - previous);
      previous = x;
    }
    return travelled;
  },

  dropSome({ orders, seen }) {
    let total = 0;
    for (let i = seen; i < orders.length; i++) {
      const order = orders[i];
      if (order.paid) total += order.cents;
    }
    return total;
  },
};
