import type {
  CapabilitiesOf,
  Capability,
  Indexed,
  Needs,
} from '../core/capabilities/capabilities.js';
import type { Comparator } from '../core/types/comparator.js';
import type { RangeOf } from '../core/types/ranges.js';
import type { Cursor, Sentinel, View } from '../core/view/view.js';
import { spanning } from '../wrapper/subrange.js';
import { search } from './bounds.js';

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
  const first = search('equalRange', args, (order) => order < 0);
  const last = search('equalRange', args, (order) => order <= 0);
  return spanning('equalRange', first, last);
}
