import { nullary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, IfCapable, Unbounded } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD, MAPPED, RANDOM_ACCESS, UNBOUNDED } from '../core/capabilities/flags.js';
import { END, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import { replay } from '../core/traversal/replay.js';
import type { ItemOf } from '../core/types/elements.js';
import type { RangeOrNothing, StepRange, SyncIterable } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asFiniteView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

function cycleFlags(input: number): number {
  return input & RANDOM_ACCESS ? UNBOUNDED | (input & MAPPED) : (input & FORWARD) | ENDLESS;
}

class CycleView<T> extends AdaptedView<T> {
  constructor(input: View<T>) {
    super('cycle', cycleFlags(input.flags), input);
  }

  override extent(): number {
    return this.input.extent() === 0 ? 0 : Infinity;
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    if (this.flags & RANDOM_ACCESS) {
      const size = this.input.extent();
      const read = replay(this.input, scope);
      return (position) => (size === 0 ? END : read(position % size));
    }
    const read = replay(this.input, scope);
    let next = 0;
    return () => {
      const value = read(next++);
      if (!isEnd(value)) return value;
      next = 1;
      return read(0);
    };
  }
}

/**
 * The elements again and again. The view counts as endless, though that of an empty range ends at
 * once. An indexed range that holds no `map` is read again, and any other is remembered.
 *
 * @example
 * pipe(['odd', 'even'], cycle, take(3), toArray); // => ['odd', 'even', 'odd']
 * cycle([1, 2, 3]).at(1000); // => 2
 */
export function cycle<T, A extends unknown[] = [Iterable<T>], Z = never>(
  ...args: RangeOrNothing<A, SyncIterable<ItemOf<T, A[0], Z>>>
): A extends []
  ? <U, R>(
      range: StepRange<U, R>,
    ) => View<U, IfCapable<R, 'randomAccess', Unbounded, CapabilitiesOf<R, 'forward'>>>
  : View<
      ItemOf<T, A[0], Z>,
      IfCapable<A[0], 'randomAccess', Unbounded, CapabilitiesOf<A[0], 'forward'>>
    >;
export function cycle(...args: unknown[]): unknown {
  return nullary(args, (range) => new CycleView(asFiniteView('cycle', range)));
}
