import type { Callback } from './callback.js';
import { type Sink, stage } from './stage.js';
import type { View } from './view.js';

class Tally<T> implements Sink<T> {
  count = 0;
  /** The element at which it stopped. */
  found: T | undefined = undefined;

  constructor(private readonly stops: boolean) {}

  accept(value: T): boolean {
    this.count++;
    if (this.stops) this.found = value;
    return this.stops;
  }
}

/** Counts the elements that pass `test`, or all. If it `stops`, it does so at the first. */
export function tally<T>(view: View<T>, stops: boolean, test?: Callback<T>): Tally<T> {
  const result = new Tally<T>(stops);
  view.drive(test ? stage(stage(result), test, 0) : stage(result));
  return result;
}
