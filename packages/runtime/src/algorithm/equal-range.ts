import type {
  CapabilitiesOf,
  Capability,
  Indexed,
  Needs,
} from '../core/capabilities/capabilities.js';
import { FORWARD } from '../core/capabilities/flags.js';
import type { Comparator } from '../core/types/comparator.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel, View } from '../core/view/view.js';
import { checkCompare, compareValues } from '../ordering/compare.js';
import { spanning } from '../wrapper/subrange.js';
import { bisect } from './bisect.js';
import { subject } from './subject.js';

/**
 * In a sorted range, or between two cursors, the `subrange` of the elements that tie with `value`.
 * It searches at once. If there are none, the view is empty and begins where `value` belongs.
 *
 * @example
 * toArray(equalRange([1, 2, 2, 5], 2)); // => [2, 2]
 */
export function equalRange<T, R, P extends unknown[] = []>(
  range: RangeOf<T, R> & Needs<R, 'forward'>,
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): View<
  T,
  'randomAccess' extends CapabilitiesOf<R>
    ? CapabilitiesOf<R> | Indexed
    : Exclude<CapabilitiesOf<R>, 'sized'> | 'common'
>;
export function equalRange<T, C extends Capability, P extends unknown[] = []>(
  first: Cursor<T, C> & Cursor<T, 'forward'>,
  last: Sentinel,
  value: NoInfer<T>,
  compare?: Comparator<NoInfer<T>, P>,
): View<T, 'randomAccess' extends C ? C | Indexed : Exclude<C, 'sized'> | 'common'>;
export function equalRange(...args: unknown[]): unknown {
  const name = 'equalRange';
  const [view, [value, compare]] = subject(name, args, FORWARD);
  const order = checkCompare(name, compare) ?? compareValues;
  const first = bisect(name, view.begin(), view.end(), (at) => order(at.read(), value) < 0);
  const last = bisect(name, first, view.end(), (at) => order(at.read(), value) <= 0);
  return spanning(name, first, last);
}
