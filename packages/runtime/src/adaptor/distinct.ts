import type { Callback } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD } from '../core/capabilities/flags.js';
import { END, type Reader, type Scope } from '../core/traversal/reader.js';
import type { RangeOf, Within } from '../core/types/steps.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

export class DistinctView<T> extends AdaptedView<T> {
  constructor(
    name: string,
    input: View<T>,
    private readonly key?: Callback<T>,
  ) {
    super(name, input.flags & (FORWARD | ENDLESS), input);
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    const key = this.key;
    const read = this.input.reader(false, scope);
    const seen = new Set<unknown>();
    let next = 0;
    return () => {
      for (;;) {
        const index = next++;
        const value = read(index);
        if (value === END) return END;
        const identity = key ? key(value, index) : value;
        if (seen.has(identity)) continue;
        seen.add(identity);
        return value;
      }
    };
  }
}

function distinctRange<T>(range: Iterable<T>, key: Callback<T> | undefined): View<T> {
  return new DistinctView('distinct', asView('distinct', range), key);
}

/**
 * The first element with each value, or with each `key`, compared as a Set compares.
 *
 * @example
 * toArray(distinct([1, 2, 1, 3])); // => [1, 2, 3]
 * pipe(['a', 'bb', 'c'], distinct((x) => x.length), toArray); // => ['a', 'bb']
 */
export function distinct(): <T, R>(range: RangeOf<T, R>) => View<T, CapabilitiesOf<R, 'forward'>>;
export function distinct<T>(
  key: Callback<T>,
): <R, E extends T>(range: RangeOf<Within<T, E>, R>) => View<E, CapabilitiesOf<R, 'forward'>>;
export function distinct<T, R>(
  range: RangeOf<T, R>,
  key?: Callback<T>,
): View<T, CapabilitiesOf<R, 'forward'>>;
export function distinct(...args: unknown[]): unknown {
  return withOptionalCallback('distinct', 'key', args, distinctRange);
}
