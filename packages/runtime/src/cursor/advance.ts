import { checkOffset } from '../core/arguments/checks.js';
import type { Capability } from '../core/capabilities/capabilities.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { checkCursor, checkMovable, gap, isCursor, moved } from './move.js';

function optionalBound(name: string, bound: unknown): Cursor<unknown> | undefined {
  return bound === undefined ? undefined : checkCursor(name, 'bound', bound);
}

/** Where `next` and `advance` arrive. With a bound in place of `n`, that is at the bound. */
function destination(name: string, cursor: unknown, n: unknown, bound: unknown): Cursor<unknown> {
  const start = checkMovable(name, 'cursor', cursor);
  if (!isCursor(n))
    return moved(name, start, checkOffset(name, 'n', n), optionalBound(name, bound));
  return moved(name, start, gap(start, n) ?? Infinity, n);
}

/**
 * A new cursor `n` elements on (1 by default), stopping early at `bound`. With a bound in place of
 * `n`, a cursor at the bound. Leaving the view is a RangeError.
 *
 * @example
 * const items = [3, 1, 4];
 * next(begin(items), 2).read(); // => 4
 * next(begin(items), 42, end(items)).equals(end(items)); // => true
 */
export function next<T, C extends Capability>(
  cursor: Cursor<T, C>,
  n?: number,
  bound?: Sentinel,
): Cursor<T, C>;
export function next<T, C extends Capability>(cursor: Cursor<T, C>, bound: Sentinel): Cursor<T, C>;
export function next(cursor: unknown, n: unknown = 1, bound?: unknown): unknown {
  return destination('next', cursor, n, bound);
}

/**
 * A new cursor `n` elements back (1 by default), stopping early at `bound`.
 *
 * @example
 * const items = [3, 1, 4];
 * prev(end(items), 2).read(); // => 1
 * prev(end(items), 42, begin(items)).read(); // => 3
 */
export function prev<T, C extends Capability>(
  cursor: Cursor<T, C> & Cursor<T, 'bidirectional'>,
  n?: number,
  bound?: Sentinel,
): Cursor<T, C>;
export function prev(cursor: unknown, n: unknown = 1, bound?: unknown): unknown {
  const start = checkMovable('prev', 'cursor', cursor);
  return moved('prev', start, -checkOffset('prev', 'n', n), optionalBound('prev', bound));
}

/**
 * As `next`, but moves `cursor` itself. A negative `n` moves it back.
 *
 * @example
 * const cursor = begin([3, 1, 4]);
 * advance(cursor, 2);
 * cursor.read(); // => 4
 */
export function advance(cursor: Cursor<unknown>, n?: number, bound?: Sentinel): void;
export function advance(cursor: Cursor<unknown>, bound: Sentinel): void;
export function advance(cursor: Cursor<unknown>, n: unknown = 1, bound?: unknown): void {
  cursor.place = destination('advance', cursor, n, bound).place;
  cursor.fromEnd = false;
}
