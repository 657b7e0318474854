import { withOtherRange } from '../core/arguments/two-ranges.js';
import { RANDOM_ACCESS } from '../core/capabilities/flags.js';
import type { Verdict } from '../core/types/callbacks.js';
import type { ElementOf, ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { firstDifference, type Same } from '../ordering/matching.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

function equalOf<T>(range: Iterable<T>, other: View<T>, same: Same<T> = sameValueZero): boolean {
  const view = asView('equal', range);
  if (view.flags & other.flags & RANDOM_ACCESS && view.extent() !== other.extent()) return false;
  return firstDifference(view, other, same) < 0;
}

/**
 * Whether the range and `other` have the same elements in the same order, by `same` or else as
 * `includes` compares. Two indexed ranges of different sizes are not read.
 *
 * @example
 * equal([1, 2, 3], iota(1, 4)); // => true
 * pipe(['a', 'b'], equal('AB', (x, y) => x.toUpperCase() === y)); // => true
 */
export function equal<T, O extends Iterable<unknown>, B = unknown>(
  other: O,
  same?: (element: T, other: ElementOf<O>) => Verdict<B>,
): Terminal<T, boolean>;
export function equal<T, O extends Iterable<unknown>, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  other: O,
  same?: (element: ItemOf<T, R, Z>, other: ElementOf<O>) => Verdict<B>,
): boolean;
export function equal(...args: unknown[]): unknown {
  return withOtherRange('equal', 'same', args, (other) => asView('equal', other, 'other'), equalOf);
}
