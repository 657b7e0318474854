import { readIterable } from '../../../core/traversal/iterator-reader.js';
import { closeAll, END, type End, isEnd, type Resource } from '../../../core/traversal/reader.js';
import { isIndexed } from '../../../core/view/is-indexed.js';
import { checkAsyncRange, isAsyncIterable, isThenable } from '../arguments/ranges.js';

/** Gives the elements of a sync range one by one. An iterator that it opens goes into `held`. */
export function readSync<T>(range: Iterable<T>, held: Resource[]): () => T | End {
  let position = 0;
  if (isIndexed(range)) return () => (position < range.length ? range[position++] : END);
  const read = readIterable(range, {
    add(resource) {
      held.push(resource);
      return resource;
    },
  });
  return () => read(position++);
}

function awaitingIterator(range: Iterable<unknown>): AsyncIterator<unknown> {
  const held: Resource[] = [];
  const read = readSync(range, held);
  const give = (value: unknown): IteratorResult<unknown> => ({ done: false, value });
  const fail = (error: unknown): never => {
    closeAll(held, true);
    throw error;
  };
  return {
    next() {
      const value = read();
      if (isEnd(value)) return Promise.resolve({ done: true, value: undefined });
      if (isThenable(value)) return Promise.resolve(value).then(give, fail);
      return Promise.resolve(give(value));
    },
    return() {
      closeAll(held);
      return Promise.resolve({ done: true, value: undefined });
    },
  };
}

/**
 * Checks that the `argument` of the function `name` is a range of either kind, and gives what
 * `for await` reads as the runtime would. On its own, the `for await` of Node 20 leaves a sync
 * iterator open when an element rejects.
 */
export function asyncIterable(
  range: unknown,
  name = '',
  argument = 'range',
): AsyncIterable<unknown> {
  if (isAsyncIterable(range)) return range;
  checkAsyncRange(name, argument, range);
  return { [Symbol.asyncIterator]: () => awaitingIterator(range as Iterable<unknown>) };
}
