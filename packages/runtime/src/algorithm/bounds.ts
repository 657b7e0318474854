import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { FORWARD } from '../core/capabilities/flags.js';
import type { Comparator } from '../core/types/comparator.js';
import type { RangeOf } from '../core/types/steps.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { between } from '../cursor/distance.js';
import { moved } from '../cursor/move.js';
import { checkCompare, compareValues } from '../ordering/compare.js';
import { subject } from './subject.js';

/** A binary search for the first element whose order against the value is not `early`. */
function search(name: string, args: unknown[], early: (order: number) => boolean): Cursor<unknown> {
  const [view, [value, compare]] = subject(name, args, FORWARD);
  const order = checkCompare(name, compare) ?? compareValues;
  let first = view.begin();
  let left = between(name, first, view.end() as Cursor<unknown>);
  while (left > 0) {
    const half = Math.floor(left / 2);
    const middle = moved(name, first, half);
    if (early(order(middle.read(), value))) {
      first = moved(name, middle, 1);
      left -= half + 1;
    } else left = half;
  }
  return first;
}

/**
 * In a sorted range, or between two cursors, a cursor at the first element that is not less than
 * `value`.
 *
 * @example
 * const items = [1, 2, 2, 5];
 * distance(begin(items), lowerBound(items, 2)); // => 1
 */
export function lowerBound<T, R, P extends unknown[] = []>(
  range: RangeOf<T, R> & Needs<R, 'forward'>,
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): Cursor<T, CapabilitiesOf<R>>;
export function lowerBound<T, C extends Capability, P extends unknown[] = []>(
  first: Cursor<T, C> & Cursor<T, 'forward'>,
  last: Sentinel,
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): Cursor<T, C>;
export function lowerBound(...args: unknown[]): unknown {
  return search('lowerBound', args, (order) => order < 0);
}

/**
 * In a sorted range, or between two cursors, a cursor at the first element that is greater than
 * `value`.
 *
 * @example
 * upperBound([1, 2, 2, 5], 2).read(); // => 5
 */
export function upperBound<T, R, P extends unknown[] = []>(
  range: RangeOf<T, R> & Needs<R, 'forward'>,
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): Cursor<T, CapabilitiesOf<R>>;
export function upperBound<T, C extends Capability, P extends unknown[] = []>(
  first: Cursor<T, C> & Cursor<T, 'forward'>,
  last: Sentinel,
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): Cursor<T, C>;
export function upperBound(...args: unknown[]): unknown {
  return search('upperBound', args, (order) => order <= 0);
}
