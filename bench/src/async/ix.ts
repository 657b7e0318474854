import { from, reduce, sum } from 'ix/asynciterable';
import { concatMap, filter, map } from 'ix/asynciterable/operators';
import { counted, readLines } from './shared.js';
import type { AsyncLane, Order } from './workloads.js';

export const implementations: AsyncLane = {
  rows: (source) =>
    sum(
      from(source).pipe(
        filter((order: Order) => order.paid),
        map((order) => order.cents),
      ),
    ),
  pages: (source) =>
    sum(
      from(source).pipe(
        concatMap((page) => from(page)),
        filter((order: Order) => order.paid),
        map((order) => order.cents),
      ),
    ),
  lines: (path) =>
    reduce(from(readLines(path)).pipe(filter((line: string) => line.startsWith('5'))), {
      seed: new Map<string, number>(),
      callback: counted,
    }),
};
