import { checkCount } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type { SliceCapabilities } from '../core/capabilities/capabilities.js';
import { FORWARD, RANDOM_ACCESS, SIZED } from '../core/capabilities/flags.js';
import type { Slot } from '../core/places/place.js';
import { END, type Reader, Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asFiniteView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

/** The last `count` elements, but only those in front of `end`, which counts as in `slice`. */
export class TakeLastView<T> extends AdaptedView<T> {
  constructor(
    name: string,
    input: View<T>,
    private readonly count: number,
    private readonly stop = Infinity,
  ) {
    super(name, input.flags & RANDOM_ACCESS ? input.flags : input.flags & (FORWARD | SIZED), input);
  }

  /** Where it starts in an input of `size` elements, and how many of them it has. */
  private bounds(size: number): { offset: number; length: number } {
    const offset = Math.max(size - this.count, 0);
    const stop = this.stop < 0 ? size + this.stop : Math.min(this.stop, size);
    return { offset, length: Math.max(stop - offset, 0) };
  }

  override extent(): number {
    return this.bounds(this.input.extent()).length;
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    if (!(this.flags & RANDOM_ACCESS)) return this.readBuffered(scope.add(new Scope()));
    const { offset, length } = this.bounds(this.input.extent());
    const read = this.input.reader(true, scope);
    return (position) => (position < length ? read(offset + position) : END);
  }

  /** Reads the whole input into a ring, and closes it, when the first element is asked for. */
  private readBuffered(scope: Scope): Reader<T> {
    const count = this.count;
    const read = this.input.reader(false, scope);
    const ring: T[] = [];
    const wanted = this.stop < 0 ? Infinity : this.stop;
    let offset = 0;
    let length = 0;
    return (position) => {
      if (position === 0) {
        let size = 0;
        for (let value = read(0); value !== END; value = read(++size)) {
          if (count > 0 && size < wanted) ring[size % count] = value;
        }
        scope.close();
        ({ offset, length } = this.bounds(size));
      }
      return position < length ? ring[(offset + position) % count] : END;
    };
  }

  override slot(index: number): Slot | undefined {
    if (!(this.flags & RANDOM_ACCESS)) return;
    return this.input.slot(this.bounds(this.input.extent()).offset + index);
  }
}

/**
 * The last `count` elements, or all if there are fewer. An indexed input is jumped over. Any other
 * is read to its end, and `count` elements are held.
 *
 * @example
 * pipe([1, 2, 3], takeLast(2), toArray); // => [2, 3]
 */
export function takeLast<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  count: number,
): View<ItemOf<T, R, Z>, SliceCapabilities<R>>;
export function takeLast(
  count: number,
): <T, R>(range: StepRange<T, R>) => View<T, SliceCapabilities<R>>;
export function takeLast(...args: unknown[]): unknown {
  return unary(
    args,
    (count) => checkCount('takeLast', 'count', count),
    (range, count) => new TakeLastView('takeLast', asFiniteView('takeLast', range), count),
  );
}
