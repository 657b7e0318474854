import { checkCount } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { RANDOM_ACCESS } from '../core/capabilities/flags.js';
import { edgeFrom } from '../core/places/follow.js';
import { type Place, type Slot, stepBy } from '../core/places/place.js';
import { BACK, END, type Reader, type Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

export class DropView<T> extends AdaptedView<T> {
  constructor(
    name: string,
    input: View<T>,
    private readonly count: number,
  ) {
    super(name, input.flags, input);
  }

  override extent(): number {
    const size = this.input.extent();
    return size > this.count ? size - this.count : 0;
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    const count = this.count;
    const jump = (this.flags & RANDOM_ACCESS) !== 0;
    const read = this.input.reader(jump || free, scope);
    if (jump) return (position) => read(position + count);
    let dropped = 0;
    return (position) => {
      while (dropped < count) if (read(dropped++) === END) return END;
      return read(position === BACK ? BACK : position + count);
    };
  }

  override slot(index: number): Slot | undefined {
    return this.input.slot(index + Math.min(this.count, this.input.extent()));
  }

  override edge(back: boolean): Place<T> | undefined {
    return edgeFrom(this.input, stepBy(this.input.outermost(false), this.count, false), back);
  }
}

/**
 * All but the first `count` elements. An indexed input is jumped over.
 *
 * @example
 * pipe([1, 2, 3], drop(1), toArray); // => [2, 3]
 */
export function drop<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  count: number,
): View<ItemOf<T, R, Z>, CapabilitiesOf<R>>;
export function drop(count: number): <T, R>(range: StepRange<T, R>) => View<T, CapabilitiesOf<R>>;
export function drop(...args: unknown[]): unknown {
  return unary(
    args,
    (count) => checkCount('drop', 'count', count),
    (range, count) => new DropView('drop', asView('drop', range), count),
  );
}
