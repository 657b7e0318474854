import type { Callback } from '../arguments/callback.js';
import { type Drivable, filterStage, type Sink, sinkStage } from './stage.js';

class Counter<T> implements Sink<T> {
  count = 0;
  /** The element at which it stopped. */
  found: T | undefined = undefined;

  constructor(private readonly stopsAtFirst: boolean) {}

  accept(value: T): boolean {
    this.count++;
    if (this.stopsAtFirst) this.found = value;
    return this.stopsAtFirst;
  }
}

/** The number of elements that pass `test`, or without one of all. */
export function countPassing<T>(source: Drivable, test?: Callback<T>): number {
  const counter = new Counter<T>(false);
  const end = sinkStage(counter);
  source.drive(test ? filterStage(test, end) : end);
  return counter.count;
}

/** The first element that passes `test`. The `count` tells `undefined` from none. */
export function firstPassing<T>(
  source: Drivable,
  test: Callback<T>,
): { count: number; found: T | undefined } {
  const counter = new Counter<T>(true);
  source.drive(filterStage(test, sinkStage(counter)));
  return counter;
}
