import { checkSize } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import { CONTIGUOUS, countedFromFront, WRITABLE } from '../core/capabilities/flags.js';
import { exitOf, gather, groupPlace } from '../core/places/group-place.js';
import type { Place } from '../core/places/place.js';
import { END, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

class ChunkView<T> extends AdaptedView<T, T[]> {
  constructor(
    input: View<T>,
    private readonly width: number,
  ) {
    super('chunk', countedFromFront(input.flags) & ~(CONTIGUOUS | WRITABLE), input);
  }

  override extent(): number {
    return Math.ceil(this.input.extent() / this.width);
  }

  reader(free: boolean, scope: Scope): Reader<T[]> {
    const width = this.width;
    const read = this.input.reader(free, scope);
    let drained = false;
    return (position) => {
      if (drained) return END;
      const group: T[] = [];
      while (group.length < width) {
        const value = read(position * width + group.length);
        if (isEnd(value)) {
          drained = !free;
          break;
        }
        group.push(value);
      }
      return group.length > 0 ? group : END;
    };
  }

  override edge(): Place<T[]> | undefined {
    return this.chunkFrom(this.input.outermost(false), false, 0);
  }

  private chunkFrom(
    start: Place<T> | undefined,
    back: boolean,
    index: number,
  ): Place<T[]> | undefined {
    const group = gather(start, back, this.width);
    return groupPlace(group, index, (back, index) =>
      this.chunkFrom(exitOf(group, back).step(back), back, index),
    );
  }
}

/**
 * Arrays of `size` elements each. The last may be shorter.
 *
 * @example
 * pipe(iota(0, 5), chunk(2), toArray); // => [[0, 1], [2, 3], [4]]
 */
export function chunk<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  size: number,
): View<ItemOf<T, R, Z>[], CapabilitiesOf<R, Indexed>>;
export function chunk(
  size: number,
): <T, R>(range: StepRange<T, R>) => View<T[], CapabilitiesOf<R, Indexed>>;
export function chunk(...args: unknown[]): unknown {
  return unary(
    args,
    (size) => checkSize('chunk', 'size', size),
    (range, size) => new ChunkView(asView('chunk', range), size),
  );
}
