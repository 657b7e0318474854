import type { Compare } from '../core/arguments/callback.js';
import { withOtherRange } from '../core/arguments/two-ranges.js';
import { isEnd } from '../core/traversal/reader.js';
import { traverseBoth } from '../core/traversal/two-readers.js';
import type { Comparator } from '../core/types/comparator.js';
import type { ElementOf, ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { compareValues } from '../ordering/compare.js';

function compareToOf<T>(
  range: Iterable<T>,
  other: View<T>,
  compare: Compare<T> = compareValues,
): -1 | 0 | 1 {
  return traverseBoth(asView('compareTo', range), other, (read, readOther) => {
    for (let index = 0; ; index++) {
      const left = read(index);
      const right = readOther(index);
      if (isEnd(left)) return isEnd(right) ? 0 : -1;
      if (isEnd(right)) return 1;
      const order = compare(left, right);
      if (order < 0) return -1;
      if (order > 0) return 1;
    }
  });
}

/**
 * -1, 0 or 1, as the range comes before `other` in a dictionary, ties with it or comes after it.
 * Elements are ordered by `compare`, or else as `sort` orders them.
 *
 * @example
 * compareTo([1, 9], [1, 10]); // => -1
 * sort([[2], [1, 5], [1]], (a, b) => compareTo(a, b)); // => [[1], [1, 5], [2]]
 */
export function compareTo<T, O extends Iterable<unknown>, P extends unknown[] = []>(
  other: O,
  compare?: Comparator<T | ElementOf<O>, P>,
): Terminal<T, -1 | 0 | 1>;
export function compareTo<
  T,
  O extends Iterable<unknown>,
  R = Iterable<T>,
  P extends unknown[] = [],
  Z = never,
>(
  range: AnyRange<T, R, Z>,
  other: O,
  compare?: Comparator<ItemOf<T, R, Z> | ElementOf<O>, P>,
): -1 | 0 | 1;
export function compareTo(...args: unknown[]): unknown {
  return withOtherRange(
    'compareTo',
    'compare',
    args,
    (other) => asView('compareTo', other, 'other'),
    compareToOf,
  );
}
