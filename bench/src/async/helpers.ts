// core-js's `AsyncIterator` and Node's streams have the same methods, so one lane serves both.

import { counted, readLines } from './shared.js';
import type { AsyncLane } from './workloads.js';

export interface WithHelpers<T> {
  filter(test: (value: T) => boolean): WithHelpers<T>;
  map<U>(fn: (value: T) => U): WithHelpers<U>;
  flatMap<U>(fn: (value: T) => U[]): WithHelpers<U>;
  reduce<U>(fn: (total: U, value: T) => U, initial: U): Promise<U>;
}

export function laneOf(from: <T>(source: AsyncIterable<T>) => WithHelpers<T>): AsyncLane {
  return {
    rows: (source) =>
      from(source)
        .filter((order) => order.paid)
        .map((order) => order.cents)
        .reduce((total, cents) => total + cents, 0),
    pages: (source) =>
      // biome-ignore lint/complexity/noFlatMapIdentity: these have no flat
      from(source)
        .flatMap((page) => page)
        .filter((order) => order.paid)
        .map((order) => order.cents)
        .reduce((total, cents) => total + cents, 0),
    lines: (path) =>
      from(readLines(path))
        .filter((line) => line.startsWith('5'))
        .reduce(counted, new Map<string, number>()),
  };
}
