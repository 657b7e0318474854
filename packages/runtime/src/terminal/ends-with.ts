import { TakeLastView } from '../adaptor/take-last.js';
import { withOtherRange } from '../core/arguments/two-ranges.js';
import { collect } from '../core/traversal/collect.js';
import type { Verdict } from '../core/types/callbacks.js';
import type { ElementOf, ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { occursAt, type Same } from '../ordering/matching.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

function endsWithOf<T>(
  range: Iterable<T>,
  suffix: View<T>,
  same: Same<T> = sameValueZero,
): boolean {
  const view = asFiniteView('endsWith', range);
  const wanted = collect(suffix);
  const tail = collect(new TakeLastView('endsWith', view, wanted.length));
  return tail.length === wanted.length && occursAt(tail, 0, wanted, same);
}

/**
 * Whether the last elements are those of `suffix`, by `same` or else as `includes` compares. An
 * indexed range is jumped over, and any other is read to its end.
 *
 * @example
 * pipe(['src', 'app', 'main.ts'], endsWith(['app', 'main.ts'])); // => true
 */
export function endsWith<T, O extends Iterable<unknown>, B = unknown>(
  suffix: O,
  same?: (element: T, other: ElementOf<O>) => Verdict<B>,
): Terminal<T, boolean>;
export function endsWith<T, O extends Iterable<unknown>, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  suffix: O,
  same?: (element: ItemOf<T, R, Z>, other: ElementOf<O>) => Verdict<B>,
): boolean;
export function endsWith(...args: unknown[]): unknown {
  return withOtherRange(
    'endsWith',
    'same',
    args,
    (suffix) => asFiniteView('endsWith', suffix, 'suffix'),
    endsWithOf,
  );
}
