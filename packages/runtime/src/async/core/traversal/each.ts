import type { Callback } from '../../../core/arguments/callback.js';
import { isThenable } from '../arguments/ranges.js';
import { closeQuietly } from './closing.js';
import { END, isMarker, type Readable, Task } from './reader.js';

/**
 * The loop of every terminal. It calls `fn` on each element, awaits the result if that is a
 * thenable, and hands it to `accept`. With no `fn`, the result is the element, which is not awaited.
 * It stops when `accept` returns `true`, and tells whether it did.
 */
export async function eachResult<T>(
  view: Readable<T>,
  fn: Callback<T> | undefined,
  accept: (result: unknown, value: T, index: number) => unknown,
): Promise<boolean> {
  const task = new Task();
  const reader = view.open(task);
  const read = reader.read;
  try {
    for (let index = 0; ; ) {
      const value = read();
      if (isMarker(value)) {
        if (value === END) return false;
        task.result = await task.awaited;
        continue;
      }
      let result: unknown = value;
      if (fn !== undefined) {
        result = fn(value, index);
        if (isThenable(result)) result = await result;
      }
      if (accept(result, value, index++) === true) break;
    }
  } catch (error) {
    await closeQuietly(reader);
    throw error;
  }
  await reader.close();
  return true;
}

/** As `eachResult`, for a terminal that has no callback. */
export function each<T>(view: Readable<T>, accept: (value: T) => unknown): Promise<boolean> {
  return eachResult(view, undefined, accept as (result: unknown) => unknown);
}

/** Goes on with a callback's `result`: at once, or when it has settled if it is a thenable. */
export function andThen(result: unknown, next: (result: unknown) => unknown): unknown {
  return isThenable(result) ? Promise.resolve(result).then(next) : next(result);
}
