import { isIndexed } from '../../core/view/is-indexed.js';
import { isAsyncIterable } from '../core/arguments/ranges.js';

/** Whether an async step reads `range` by index. */
export function isSyncIndexed(range: unknown): boolean {
  return isIndexed(range as Iterable<unknown>) && !isAsyncIterable(range);
}

/** What `yield*` must be given to pass on `value` as it would from a view, where `yield` awaits it. */
export function justOne(value: unknown): AsyncIterable<unknown> {
  let done = false;
  const iterator = {
    next(): Promise<IteratorResult<unknown>> {
      // What tsc makes of `yield*` for an old target awaits the value of the last result.
      const result = { value: done ? undefined : value, done };
      done = true;
      return Promise.resolve(result as IteratorResult<unknown>);
    },
    throw: (error: unknown) => Promise.reject(error),
  };
  return { [Symbol.asyncIterator]: () => iterator };
}
