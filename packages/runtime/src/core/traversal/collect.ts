import type { Callback } from '../arguments/callback.js';
import type { Readable } from './reader.js';
import { type Drivable, type Sink, sinkStage } from './stage.js';

/** An engine makes a longer `new Array(length)` a dictionary, which is slow to fill. */
const MOST_RESERVED = 2 ** 25;

class Collector<T> implements Sink<T> {
  items: T[] = [];

  accept(value: T, index: number): void {
    // `push` is no longer inlined once it has met arrays of several kinds.
    this.items[index] = value;
  }

  acceptAll(source: ArrayLike<T>, fn: Callback<T, T> | undefined): boolean {
    const length = Array.isArray(source) ? source.length : NaN;
    if (!(Number.isInteger(length) && length >= 0 && length <= MOST_RESERVED)) return false;
    const items = new Array<T>(length);
    let index = 0;
    for (; index < source.length; index++)
      items[index] = fn ? fn(source[index], index) : source[index];
    // The source may have shrunk.
    if (index < length) items.length = index;
    this.items = items;
    return true;
  }
}

export function collect<T>(source: Drivable & Readable<T>): T[] {
  const collector = new Collector<T>();
  source.drive(sinkStage(collector));
  return collector.items;
}
