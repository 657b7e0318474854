// Each of these turns a range of any kind into what one `for…of` reads as the runtime would.
import { checkPair, endlessError } from '../core/arguments/checks.js';
import { checkRange, pairsOf } from '../core/arguments/ranges.js';
import { isIndexed } from '../core/view/is-indexed.js';
import { open, read, readers } from './readers.js';
import { canJump, canReverse, isEndless, sizeOf } from './traits.js';

/** Reads the length anew for each element. */
function byIndex(items: unknown[], start: number, step: number): Iterable<unknown> {
  let index = start - step;
  const next = (): IteratorResult<unknown> => {
    index += step;
    const done = !(index >= 0 && index < items.length);
    return { done, value: done ? undefined : items[index] };
  };
  return { [Symbol.iterator]: () => ({ next }) };
}

/**
 * Checks that the `argument` of the function `name` is a range. The iterator of a typed array is
 * not used, since it throws once the array is detached.
 */
export function iterable(range: unknown, name = '', argument = 'range'): Iterable<unknown> {
  if (Array.isArray(range) && isIndexed(range)) return range;
  checkRange(name, argument, range);
  const items = range as Iterable<unknown>;
  return ArrayBuffer.isView(range) && isIndexed(items) ? byIndex(items as unknown[], 0, 1) : items;
}

export function checkFinite(endless: boolean, name: string, argument?: string): void {
  if (endless) throw endlessError(name, argument);
}

/** As `iterable`, for a chain in which the function `last` needs the end of the range. */
export function finite(
  range: unknown,
  name: string,
  last = name,
  argument?: string,
): Iterable<unknown> {
  const items = iterable(range, name, argument);
  if (!Array.isArray(range)) checkFinite(isEndless(range), last, argument);
  return items;
}

/** As `iterable`, for what the callback of `flatMap` gives. */
export function innerRange(range: unknown): Iterable<unknown> {
  return iterable(range, 'flatMap', 'the result of fn');
}

function* jumped(range: Iterable<unknown>, start: number): Generator<unknown> {
  for (const [slot] of readers(1)) {
    open(slot, range, true);
    for (let position = start; read(slot, position); position++) yield slot.value;
  }
}

/** The elements from position `start` on if the range `canJump`, and else all of them. */
export function jumpTo(range: Iterable<unknown>, start: number): Iterable<unknown> {
  if (isIndexed(range)) return byIndex(range, start, 1);
  return canJump(range) ? jumped(range, start) : range;
}

function* fromBack(range: Iterable<unknown>): Generator<unknown> {
  const jumps = canJump(range);
  let left = jumps ? sizeOf(range) : Infinity;
  for (const [slot] of readers(1)) {
    open(slot, range, true);
    while (left-- > 0 && read(slot, jumps ? left : -1)) yield slot.value;
  }
}

/** The elements from last to first. A range that cannot go back is read whole, at once. */
export function backward(range: Iterable<unknown>): Iterable<unknown> {
  if (isIndexed(range)) return byIndex(range, range.length - 1, -1);
  return canReverse(range) ? fromBack(range) : [...range].reverse();
}

function* members(pairs: Iterable<unknown>, name: string, n: 0 | 1): Generator<unknown> {
  for (const pair of pairs) yield checkPair(name, pair)[n];
}

/**
 * Whether it is a Map whose usual `method` reads it, with no need to make its entries. Any other
 * may be a getter, so it is not looked at. V8 gets the prototype at no cost after the first test.
 */
function isPlainMap(pairs: unknown, method: string): pairs is Map<unknown, unknown> {
  return (
    pairs != null &&
    (pairs as Iterable<unknown>)[Symbol.iterator] === Map.prototype.entries &&
    Object.getPrototypeOf(pairs) === Map.prototype &&
    // biome-ignore lint/suspicious/noPrototypeBuiltins: helpers use nothing past ES2015
    !Object.prototype.hasOwnProperty.call(pairs, method)
  );
}

export function keysOf(pairs: Iterable<unknown>): Iterable<unknown> {
  // V8 inlines the iterator of a method call, and not that of `Map.prototype.keys.call`.
  return isPlainMap(pairs, 'keys') ? pairs.keys() : members(pairs, 'keys', 0);
}

export function valuesOf(pairs: Iterable<unknown>): Iterable<unknown> {
  return isPlainMap(pairs, 'values') ? pairs.values() : members(pairs, 'values', 1);
}

/** Checks the source of the step `name`. With `last`, that function needs its end. */
function checkedPairs(source: unknown, name: string, last?: string): Iterable<unknown> {
  const pairs = pairsOf(name, source);
  return last ? finite(pairs, name, last) : iterable(pairs, name);
}

/** As `keysOf`, for a source that is not checked yet. */
export function keysIn(source: unknown, last?: string): Iterable<unknown> {
  if (isPlainMap(source, 'keys')) return source.keys();
  return members(checkedPairs(source, 'keys', last), 'keys', 0);
}

export function valuesIn(source: unknown, last?: string): Iterable<unknown> {
  if (isPlainMap(source, 'values')) return source.values();
  return members(checkedPairs(source, 'values', last), 'values', 1);
}

/** Opens a range and closes it, as taking none of its elements does. */
export function touch(range: Iterable<unknown>): void {
  if (!isIndexed(range)) [] = range as unknown[];
}
