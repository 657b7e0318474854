import { withOtherRange } from '../core/arguments/two-ranges.js';
import { isEnd } from '../core/traversal/reader.js';
import { traverseBoth } from '../core/traversal/two-readers.js';
import type { Verdict } from '../core/types/callbacks.js';
import type { ElementOf, ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import type { Same } from '../ordering/matching.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

function startsWithOf<T>(
  range: Iterable<T>,
  prefix: View<T>,
  same: Same<T> = sameValueZero,
): boolean {
  return traverseBoth(asView('startsWith', range), prefix, (read, readPrefix) => {
    for (let index = 0; ; index++) {
      const wanted = readPrefix(index);
      if (isEnd(wanted)) return true;
      const value = read(index);
      if (isEnd(value) || !same(value, wanted)) return false;
    }
  });
}

/**
 * Whether the first elements are those of `prefix`, by `same` or else as `includes` compares. It
 * pulls no more elements than `prefix` has.
 *
 * @example
 * pipe(iota(1), startsWith([1, 2])); // => true
 */
export function startsWith<T, O extends Iterable<unknown>, B = unknown>(
  prefix: O,
  same?: (element: T, other: ElementOf<O>) => Verdict<B>,
): Terminal<T, boolean>;
export function startsWith<T, O extends Iterable<unknown>, R = Iterable<T>, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  prefix: O,
  same?: (element: ItemOf<T, R, Z>, other: ElementOf<O>) => Verdict<B>,
): boolean;
export function startsWith(...args: unknown[]): unknown {
  return withOtherRange(
    'startsWith',
    'same',
    args,
    (prefix) => asView('startsWith', prefix, 'prefix'),
    startsWithOf,
  );
}
