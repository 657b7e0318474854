import type { Compare } from '../core/arguments/callback.js';
import type { Needs } from '../core/capabilities/capabilities.js';
import type { Comparator } from '../core/types/comparator.js';
import type { RangeOf } from '../core/types/ranges.js';
import { isIndexed } from '../core/view/is-indexed.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { checkCompare, compareValues } from '../ordering/compare.js';
import { search } from './bounds.js';

/** The result is no cursor, so the search of an array need make none. */
function arrayHas<T>(items: T[], value: T, compare: Compare<T>): boolean {
  let from = 0;
  let to = items.length;
  while (from < to) {
    const middle = from + ((to - from) >>> 1);
    const order = compare(items[middle], value);
    if (order < 0) from = middle + 1;
    else if (order > 0) to = middle;
    else return true;
  }
  return false;
}

/**
 * Whether a sorted range, or what is between two cursors, has an element that ties with `value`.
 * `lowerBound` tells where.
 *
 * @example
 * binarySearch([1, 2, 2, 5], 2); // => true
 * binarySearch([1, 2, 2, 5], 3); // => false
 */
export function binarySearch<T, R, P extends unknown[] = []>(
  range: RangeOf<T, R> & Needs<R, 'forward'>,
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): boolean;
export function binarySearch<T, P extends unknown[] = []>(
  first: Cursor<T, 'forward'>,
  last: Sentinel,
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): boolean;
export function binarySearch(...args: unknown[]): boolean {
  const range = args[0] as Iterable<unknown>;
  if (isIndexed(range))
    return arrayHas(range, args[1], checkCompare('binarySearch', args[2]) ?? compareValues);
  let found = false;
  // The search always looks at the element where it ends, which is the first tie if there is one.
  search('binarySearch', args, (order) => {
    if (order < 0) return true;
    found ||= !(order > 0);
    return false;
  });
  return found;
}
