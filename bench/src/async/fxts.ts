import { filter, flat, map, pipe, reduce, sum } from '@fxts/core';
import { counted, readLines } from './shared.js';
import type { AsyncLane } from './workloads.js';

export const implementations: AsyncLane = {
  rows: (source) =>
    pipe(
      source,
      filter((order) => order.paid),
      map((order) => order.cents),
      sum,
    ),
  pages: (source) =>
    pipe(
      source,
      flat,
      filter((order) => order.paid),
      map((order) => order.cents),
      sum,
    ),
  lines: (path) =>
    reduce(
      counted,
      new Map<string, number>(),
      filter((line) => line.startsWith('5'), readLines(path)),
    ),
};
