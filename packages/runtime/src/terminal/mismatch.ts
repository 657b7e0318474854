import { withOtherRange } from '../core/arguments/two-ranges.js';
import type { Verdict } from '../core/types/callbacks.js';
import type { ElementOf, ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { firstDifference, type Same } from '../ordering/matching.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

function mismatchOf<T>(range: Iterable<T>, other: View<T>, same: Same<T> = sameValueZero): number {
  return firstDifference(asView('mismatch', range), other, same);
}

/**
 * The first position at which the range and `other` differ, or at which only one has an element; -1
 * if they are equal. It compares by `same`, or else as `includes` does.
 *
 * @example
 * mismatch('range', 'rank'); // => 3
 * pipe([1, 2], mismatch([1, 2])); // => -1
 */
export function mismatch<T, O extends Iterable<unknown>, B = unknown>(
  other: O,
  same?: (element: T, other: ElementOf<O>) => Verdict<B>,
): Terminal<T, number>;
export function mismatch<T, O extends Iterable<unknown>, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  other: O,
  same?: (element: ItemOf<T, R, Z>, other: ElementOf<O>) => Verdict<B>,
): number;
export function mismatch(...args: unknown[]): unknown {
  return withOtherRange(
    'mismatch',
    'same',
    args,
    (other) => asView('mismatch', other, 'other'),
    mismatchOf,
  );
}
