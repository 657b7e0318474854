import { withOtherRange } from '../core/arguments/two-ranges.js';
import { collect } from '../core/traversal/collect.js';
import { isEnd } from '../core/traversal/reader.js';
import { traverse } from '../core/traversal/traversal.js';
import type { Verdict } from '../core/types/callbacks.js';
import type { ElementOf, ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asFiniteView, asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { occursAt, type Same } from '../ordering/matching.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

function searchOf<T>(range: Iterable<T>, pattern: View<T>, same: Same<T> = sameValueZero): number {
  const view = asView('search', range);
  const wanted = collect(pattern);
  return traverse(view, (read) => {
    if (wanted.length === 0) return 0;
    const latest: T[] = [];
    for (let index = 0; ; index++) {
      const value = read(index);
      if (isEnd(value)) return -1;
      latest[index % wanted.length] = value;
      const start = index + 1 - wanted.length;
      if (start >= 0 && occursAt(latest, start, wanted, same)) return start;
    }
  });
}

/**
 * The first position at which the elements of `pattern` follow each other, or -1. It compares by
 * `same`, or else as `includes` does. An empty pattern is found at 0.
 *
 * @example
 * search([1, 2, 1, 2, 3], [1, 2, 3]); // => 2
 */
export function search<T, O extends Iterable<unknown>, B = unknown>(
  pattern: O,
  same?: (element: T, other: ElementOf<O>) => Verdict<B>,
): Terminal<T, number>;
export function search<T, O extends Iterable<unknown>, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  pattern: O,
  same?: (element: ItemOf<T, R, Z>, other: ElementOf<O>) => Verdict<B>,
): number;
export function search(...args: unknown[]): unknown {
  return withOtherRange(
    'search',
    'same',
    args,
    (pattern) => asFiniteView('search', pattern, 'pattern'),
    searchOf,
  );
}
