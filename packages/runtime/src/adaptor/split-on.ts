import { unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD } from '../core/capabilities/flags.js';
import { collect } from '../core/traversal/collect.js';
import { END, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asFiniteView, asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { occursAt } from '../ordering/matching.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

class SplitOnView<T> extends AdaptedView<T, T[]> {
  constructor(
    input: View<T>,
    private readonly pattern: View<unknown>,
  ) {
    super('splitOn', input.flags & ((pattern.flags & FORWARD) | ENDLESS), input);
  }

  reader(_free: boolean, scope: Scope): Reader<T[]> {
    const pattern = collect(this.pattern);
    const read = this.input.reader(false, scope);
    let next = 0;
    let drained = false;
    return () => {
      if (drained) return END;
      const group: T[] = [];
      for (;;) {
        const value = read(next++);
        if (isEnd(value)) {
          drained = true;
          return next > 1 && pattern.length > 0 ? group : END;
        }
        const start = group.push(value) - pattern.length;
        if (start >= 0 && occursAt(group, start, pattern, sameValueZero)) {
          group.length = start;
          return group;
        }
      }
    };
  }
}

/**
 * The arrays of elements between occurrences of the range `pattern`, which are found from the front
 * and do not overlap. An empty pattern gives each element an array of its own.
 *
 * @example
 * pipe([1, 0, 0, 2, 0, 3], splitOn([0, 0]), toArray); // => [[1], [2, 0, 3]]
 */
export function splitOn<O extends Iterable<unknown>>(
  pattern: O,
): <T, R>(range: StepRange<T, R>) => View<T[], CapabilitiesOf<R | O, 'forward'>>;
export function splitOn<T, R, O extends Iterable<unknown>, Z = never>(
  range: AnyRange<T, R, Z>,
  pattern: O,
): View<ItemOf<T, R, Z>[], CapabilitiesOf<R | O, 'forward'>>;
export function splitOn(...args: unknown[]): unknown {
  return unary(
    args,
    (pattern) => asFiniteView('splitOn', pattern as Iterable<unknown>, 'pattern'),
    (range, pattern) => new SplitOnView(asView('splitOn', range), pattern),
  );
}
