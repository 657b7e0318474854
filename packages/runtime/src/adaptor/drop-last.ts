import { checkCount } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type { SliceCapabilities } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD, RANDOM_ACCESS, SIZED } from '../core/capabilities/flags.js';
import type { Slot } from '../core/places/place.js';
import { END, type Reader, type Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

const KEPT = FORWARD | SIZED | ENDLESS;

export class DropLastView<T> extends AdaptedView<T> {
  constructor(
    name: string,
    input: View<T>,
    private readonly count: number,
  ) {
    super(name, input.flags & RANDOM_ACCESS ? input.flags : input.flags & KEPT, input);
  }

  override extent(): number {
    const size = this.input.extent();
    return size > this.count ? size - this.count : 0;
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    if (!(this.flags & RANDOM_ACCESS)) return this.readAhead(scope);
    const size = this.extent();
    const read = this.input.reader(free, scope);
    return (position) => (position < size ? read(position) : END);
  }

  /** An element is given once `count` more have been read. */
  private readAhead(scope: Scope): Reader<T> {
    const count = this.count;
    const read = this.input.reader(false, scope);
    if (count === 0) return read;
    const ring: T[] = [];
    return (position) => {
      while (ring.length < count) {
        const value = read(ring.length);
        if (value === END) return END;
        ring.push(value);
      }
      const newest = read(position + count);
      if (newest === END) return END;
      const oldest = ring[position % count];
      ring[position % count] = newest;
      return oldest;
    };
  }

  override slot(index: number): Slot | undefined {
    return this.flags & RANDOM_ACCESS ? this.input.slot(index) : undefined;
  }
}

/**
 * All but the last `count` elements. Unless the input is indexed, it is read `count` elements ahead.
 *
 * @example
 * pipe([1, 2, 3], dropLast(1), toArray); // => [1, 2]
 */
export function dropLast<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  count: number,
): View<ItemOf<T, R, Z>, SliceCapabilities<R>>;
export function dropLast(
  count: number,
): <T, R>(range: StepRange<T, R>) => View<T, SliceCapabilities<R>>;
export function dropLast(...args: unknown[]): unknown {
  return unary(
    args,
    (count) => checkCount('dropLast', 'count', count),
    (range, count) => new DropLastView('dropLast', asView('dropLast', range), count),
  );
}
