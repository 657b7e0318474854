import { checkAsyncRange, isAsyncIterable } from '../arguments/ranges.js';
import type { Readable, Reader, Task } from '../traversal/reader.js';
import { asyncReader, syncReader } from '../traversal/source-readers.js';
import { Traversal } from '../traversal/traversal.js';

/**
 * A lazy async iterable, which goes forward only. Each traversal reads its source anew.
 *
 * @example
 * const doubled: AsyncView<number> = map([1, 2], async (x) => x * 2);
 * await toArray(doubled); // => [2, 4]
 */
export interface AsyncView<T> extends AsyncIterable<T> {
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
}

export class ReaderView<T> implements AsyncView<T>, Readable<T> {
  constructor(readonly open: (task: Task) => Reader<T>) {}

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new Traversal(this);
  }
}

/** Checks that the `argument` of the function `name` is a range, and gives the way to read it. */
export function readable<T>(name: string, range: unknown, argument = 'range'): Readable<T> {
  if (range instanceof ReaderView) return range;
  if (isAsyncIterable(range)) return { open: (task) => asyncReader(range, task) as Reader<T> };
  checkAsyncRange(name, argument, range);
  return { open: (task) => syncReader(range as Iterable<T>, task) };
}

/** The view of the adaptor `name`. Each traversal calls `wrap` on a new reader of `range`. */
export function adapt<T, U>(
  name: string,
  range: unknown,
  wrap: (input: Reader<T>, task: Task) => Reader<U>,
): AsyncView<U> {
  const input = readable<T>(name, range);
  return new ReaderView((task) => wrap(input.open(task), task));
}
