import { checkResult } from '../../../core/traversal/iterator-reader.js';
import { closeAll, type Resource } from '../../../core/traversal/reader.js';
import { isThenable } from '../arguments/ranges.js';
import { closeQuietly } from './closing.js';
import { END, type Reader, type Task } from './reader.js';
import { readSync } from './sync-source.js';

/** Reads a sync range, and waits only for those elements that are thenables. */
export function syncReader<T>(range: Iterable<T | PromiseLike<T>>, task: Task): Reader<T> {
  const held: Resource[] = [];
  const read = readSync(range, held);
  let waiting = false;
  return {
    read() {
      if (waiting) {
        waiting = false;
        return task.result as T;
      }
      const value = read();
      if (!isThenable(value)) return value as T;
      waiting = true;
      return task.wait(value);
    },
    close: () => closeAll(held),
  };
}

/** Reads as `for await` does: an iterator that ended or failed is not closed. */
export function asyncReader<T>(range: AsyncIterable<T>, task: Task): Reader<T> {
  const iterator = task.iterate(range);
  if (Object(iterator) !== iterator) {
    throw new TypeError('Result of the Symbol.asyncIterator method is not an object');
  }
  const next = iterator.next;
  let open = true;
  let pulling = false;

  async function close(): Promise<void> {
    const method = iterator.return;
    if (method !== undefined && method !== null) checkResult(await method.call(iterator));
  }

  return {
    read() {
      if (!pulling) {
        pulling = true;
        return task.wait(next.call(iterator));
      }
      const result = checkResult(task.result as IteratorResult<T>);
      if (result.done) {
        open = false;
        return END;
      }
      const value = result.value;
      pulling = false;
      return value;
    },
    close() {
      if (!open) return;
      open = false;
      if (!pulling) return close();
      if (task.interrupted === 'fulfilled' && !Object(task.result).done) return close();
      // A generator answers `return` only after the pull, and that may never settle.
      if (task.interrupted === 'pending') void closeQuietly({ close });
    },
  };
}
