import { END, type Reader, type Scope } from './reader.js';

/** Worded as V8 words it, because fused code reads the same iterators with `for…of`. */
function checkResult<T>(result: T): T {
  if (Object(result) !== result) {
    throw new TypeError(`Iterator result ${String(result)} is not an object`);
  }
  return result;
}

/** Reads an iterable as `for…of` does: an iterator that ended or threw is not closed. */
export function readIterable<T>(iterable: Iterable<T>, scope: Pick<Scope, 'add'>): Reader<T> {
  const iterator = iterable[Symbol.iterator]();
  if (Object(iterator) !== iterator) {
    throw new TypeError('Result of the Symbol.iterator method is not an object');
  }
  const next = iterator.next;
  let open = true;
  scope.add({
    close(): void {
      if (!open) return;
      open = false;
      const close = iterator.return;
      if (close != null) checkResult(close.call(iterator));
    },
  });
  return () => {
    open = false;
    const result = checkResult(next.call(iterator));
    if (result.done) return END;
    const value = result.value;
    open = true;
    return value;
  };
}
