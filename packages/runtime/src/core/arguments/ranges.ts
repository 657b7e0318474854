import { checkNotAsync, message } from './checks.js';

/** Looking a member up on a string is slow in code that has met many kinds of range. */
function isIterable(value: unknown): boolean {
  if (typeof value === 'string') return true;
  return value != null && typeof (value as Iterable<unknown>)[Symbol.iterator] === 'function';
}

export function checkRange(name: string, argument: string, value: unknown): void {
  if (isIterable(value)) return;
  checkNotAsync(name, argument, value);
  throw new TypeError(message(name, argument, 'iterable', value));
}

/** The entries that an object which is not iterable has now. Anything else stays as it is. */
export function pairsOf(name: string, source: unknown): unknown {
  if (typeof source !== 'object' || source === null || isIterable(source)) return source;
  checkNotAsync(name, 'range', source);
  return Object.entries(source);
}
