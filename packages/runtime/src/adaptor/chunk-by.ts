import { withCallback } from '../core/arguments/forms.js';
import type { Bidirectional, CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { CONTIGUOUS, RANDOM_ACCESS, SIZED, WRITABLE } from '../core/capabilities/flags.js';
import { exitOf, groupPlace } from '../core/places/group-place.js';
import { type Place, settled } from '../core/places/place.js';
import { Deque } from '../core/traversal/deque.js';
import { BACK, END, type Reader, type Scope } from '../core/traversal/reader.js';
import type { Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, Input } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

type Together<T> = (previous: T, next: T) => unknown;

class ChunkByView<T> extends AdaptedView<T, T[]> {
  constructor(
    input: View<T>,
    private readonly together: Together<T>,
  ) {
    super('chunkBy', input.flags & ~(RANDOM_ACCESS | CONTIGUOUS | SIZED | WRITABLE), input);
  }

  reader(free: boolean, scope: Scope): Reader<T[]> {
    const together = this.together;
    const items = new Deque(this.input, free, scope);
    return (position) => {
      const back = position === BACK;
      const group: T[] = [];
      for (let value = items.next(back); value !== END; value = items.next(back)) {
        if (group.length > 0) {
          const last = group[group.length - 1];
          if (!(back ? together(value, last) : together(last, value))) {
            items.putBack(back, value);
            break;
          }
        }
        group.push(value);
      }
      return group.length === 0 ? END : back ? group.reverse() : group;
    };
  }

  override edge(back: boolean): Place<T[]> | undefined {
    return this.groupFrom(this.input.outermost(back), back, back ? NaN : 0);
  }

  /** The place that ends a group is kept, so that the walk computes it once. */
  private groupFrom(
    start: Place<T> | undefined,
    back: boolean,
    index: number,
  ): Place<T[]> | undefined {
    const together = this.together;
    const group: Place<T>[] = [];
    let beyond = start;
    for (; beyond; beyond = beyond.step(back)) {
      beyond = settled(beyond);
      if (group.length > 0) {
        const [last, value] = [exitOf(group, false).read(), beyond.read()];
        if (!(back ? together(value, last) : together(last, value))) break;
      }
      group.push(beyond);
    }
    if (back) group.reverse();
    return groupPlace(group, index, (stepsBack, index) =>
      this.groupFrom(
        stepsBack === back ? beyond : exitOf(group, stepsBack).step(stepsBack),
        stepsBack,
        index,
      ),
    );
  }
}

function chunkRangeBy<T>(range: Iterable<T>, together: Together<T>): View<T[]> {
  return new ChunkByView(asView('chunkBy', range), together);
}

/**
 * Arrays of neighbours. A new one starts wherever `together` says no.
 *
 * @example
 * pipe([1, 2, 1, 5], chunkBy((a, b) => a < b), toArray); // => [[1, 2], [1, 5]]
 */
export function chunkBy<T, B = unknown>(
  together: (previous: T, next: T) => Verdict<B>,
): {
  step<R, E extends T>(range: Input<T, R, E>): View<E[], CapabilitiesOf<R, Bidirectional>>;
}['step'];
export function chunkBy<T, R, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  together: (previous: ItemOf<T, R, Z>, next: ItemOf<T, R, Z>) => Verdict<B>,
): View<ItemOf<T, R, Z>[], CapabilitiesOf<R, Bidirectional>>;
export function chunkBy(...args: unknown[]): unknown {
  return withCallback('chunkBy', 'together', args, chunkRangeBy);
}
