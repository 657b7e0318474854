import { message } from '../../../core/arguments/checks.js';
import { isIterable } from '../../../core/arguments/ranges.js';

/** Whether `await` would wait for it. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Most results of callbacks are these, and an engine tells them fastest so.
  if (value === true || value === false || typeof value === 'number') return false;
  const isObject = (typeof value === 'object' && value !== null) || typeof value === 'function';
  return isObject && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** A range that has both kinds of iterator counts as async, as it does for `for await`. */
export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  if (value === undefined || value === null) return false;
  return typeof (value as AsyncIterable<unknown>)[Symbol.asyncIterator] === 'function';
}

export function isAsyncRange(value: unknown): boolean {
  return isAsyncIterable(value) || isIterable(value);
}

export function checkAsyncRange(name: string, argument: string, value: unknown): void {
  if (isAsyncRange(value)) return;
  const expected = 'iterable or async iterable';
  if (!isThenable(value)) throw new TypeError(message(name, argument, expected, value));
  throw new TypeError(`${name}: ${argument} must be ${expected}, received a promise; await it`);
}
