import { unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD } from '../core/capabilities/flags.js';
import { END, type Reader, type Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { sameValueZero } from '../ordering/same-value-zero.js';

class SplitView<T> extends AdaptedView<T, T[]> {
  constructor(
    input: View<T>,
    private readonly delimiter: T,
  ) {
    super('split', input.flags & (FORWARD | ENDLESS), input);
  }

  reader(_free: boolean, scope: Scope): Reader<T[]> {
    const delimiter = this.delimiter;
    const read = this.input.reader(false, scope);
    let next = 0;
    let drained = false;
    return () => {
      if (drained) return END;
      const group: T[] = [];
      for (;;) {
        const value = read(next++);
        if (value === END) {
          drained = true;
          return next > 1 ? group : END;
        }
        if (sameValueZero(value, delimiter)) return group;
        group.push(value);
      }
    };
  }
}

/**
 * The arrays of elements between occurrences of `element`.
 *
 * @example
 * pipe([1, 0, 2, 3, 0], split(0), toArray); // => [[1], [2, 3], []]
 */
export function split<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  element: NoInfer<ItemOf<T, R, Z>>,
): View<ItemOf<T, R, Z>[], CapabilitiesOf<R, 'forward'>>;
export function split(
  element: unknown,
): <T, R>(range: StepRange<T, R>) => View<T[], CapabilitiesOf<R, 'forward'>>;
export function split(...args: unknown[]): unknown {
  return unary(
    args,
    (element) => element,
    (range, element) => new SplitView(asView('split', range), element),
  );
}
