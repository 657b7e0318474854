import { checkSize } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import { CONTIGUOUS, countedFromFront, RANDOM_ACCESS } from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import { type Place, type Slot, stepBy } from '../core/places/place.js';
import { END, type Reader, type Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

class StrideView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly step: number,
  ) {
    super('stride', countedFromFront(input.flags) & ~CONTIGUOUS, input);
  }

  override extent(): number {
    return Math.ceil(this.input.extent() / this.step);
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    const step = this.step;
    const jump = (this.flags & RANDOM_ACCESS) !== 0;
    const read = this.input.reader(jump, scope);
    if (jump) return (position) => read(position * step);
    let next = 0;
    return (position) => {
      while (next < position * step) if (read(next++) === END) return END;
      return read(next++);
    };
  }

  override slot(index: number): Slot | undefined {
    return this.input.slot(Math.min(index * this.step, this.input.extent()));
  }

  override edge(): Place<T> | undefined {
    return follow<T>(this.input.outermost(false), false, (inner) => ({
      ...inner,
      step: (back) => stepBy(inner, this.step, back),
    }));
  }
}

/**
 * Every `step`th element, starting with the first.
 *
 * @example
 * pipe(iota(0, 7), stride(3), toArray); // => [0, 3, 6]
 */
export function stride<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  step: number,
): View<ItemOf<T, R, Z>, CapabilitiesOf<R, Indexed | 'writable'>>;
export function stride(
  step: number,
): <T, R>(range: StepRange<T, R>) => View<T, CapabilitiesOf<R, Indexed | 'writable'>>;
export function stride(...args: unknown[]): unknown {
  return unary(
    args,
    (step) => checkSize('stride', 'step', step),
    (range, step) => new StrideView(asView('stride', range), step),
  );
}
