import type { CapabilitiesOf, Lacks } from '../core/capabilities/capabilities.js';
import type { RangeOf } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { Cursor, Sentinel } from '../core/view/view.js';

/**
 * A cursor at the first element of `range`.
 *
 * @example
 * begin([3, 1, 4]).read(); // => 3
 */
export function begin<T, R>(range: RangeOf<T, R>): Cursor<T, CapabilitiesOf<R>>;
export function begin(range: Iterable<unknown>): unknown {
  return asView('begin', range).begin();
}

/**
 * The position after the last element of `range`: a cursor if it is common, or else a sentinel.
 *
 * @example
 * prev(end([3, 1, 4])).read(); // => 4
 */
export function end<T, R>(
  range: RangeOf<T, R>,
): 'common' extends Lacks<R> ? Sentinel : Cursor<T, CapabilitiesOf<R>>;
export function end(range: Iterable<unknown>): unknown {
  return asView('end', range).end();
}
