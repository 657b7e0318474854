import type { Callback } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD } from '../core/capabilities/flags.js';
import { END, type Reader, type Scope } from '../core/traversal/reader.js';
import { filterStage, type Stage } from '../core/traversal/stage.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, Input, StepRange, SyncIterable } from '../core/types/ranges.js';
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

  override drive(line: Stage): boolean {
    const key = this.key;
    const seen = new Set<unknown>();
    const isNew: Callback<T> = (value, index) => {
      const identity = key ? key(value, index) : value;
      return !seen.has(identity) && seen.add(identity);
    };
    return this.input.drive(filterStage(isNew, line));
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
export function distinct(): <T, R>(range: StepRange<T, R>) => View<T, CapabilitiesOf<R, 'forward'>>;
export function distinct<T>(key: Fn<T>): {
  step<R, E extends T>(range: Input<T, R, E>): View<E, CapabilitiesOf<R, 'forward'>>;
}['step'];
export function distinct<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  key?: Fn<ItemOf<T, R, Z>>,
): View<ItemOf<T, R, Z>, CapabilitiesOf<R, 'forward'>>;
/** Never called. It tells `pipe` what a bare `distinct` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function distinct(this: { gives: 'view' }, range: SyncIterable<any>): View<unknown>;
export function distinct(...args: unknown[]): unknown {
  return withOptionalCallback('distinct', 'key', args, distinctRange);
}
