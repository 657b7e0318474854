import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { WRITABLE } from '../core/capabilities/flags.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { endOf, subject, write } from './subject.js';

/**
 * Writes `value` over each element of a range, or between two cursors. Returns the end cursor.
 *
 * @example
 * const items = [1, -2, 3, -4];
 * fill(filter(items, (x) => x < 0), 0);
 * items; // => [1, 0, 3, 0]
 */
export function fill<T, R>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
  value: NoInfer<T>,
): Cursor<T, CapabilitiesOf<R>>;
export function fill<T, C extends Capability>(
  first: Cursor<T, C> & Cursor<T, 'writable'>,
  last: Sentinel,
  value: NoInfer<T>,
): Cursor<T, C>;
export function fill(...args: unknown[]): unknown {
  const [view, [value]] = subject('fill', args, WRITABLE);
  for (let place = view.outermost(false); place; place = place.step(false)) write(place, value);
  return endOf(view);
}
