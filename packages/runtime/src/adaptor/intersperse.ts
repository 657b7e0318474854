import { unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Indexed } from '../core/capabilities/capabilities.js';
import {
  CONTIGUOUS,
  countedFromFront,
  RANDOM_ACCESS,
  WRITABLE,
} from '../core/capabilities/flags.js';
import type { Place } from '../core/places/place.js';
import { END, type End, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

/** The input's elements are at the even positions. */
class IntersperseView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly separator: T,
  ) {
    super('intersperse', countedFromFront(input.flags) & ~(CONTIGUOUS | WRITABLE), input);
  }

  override extent(): number {
    return Math.max(2 * this.input.extent() - 1, 0);
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    if (free && this.flags & RANDOM_ACCESS) return this.readAnywhere(scope);
    const separator = this.separator;
    const read = this.input.reader(false, scope);
    let following: T | End = END;
    return (position) => {
      if (position === 0) return read(0);
      if (position % 2 === 0) return following;
      // There is a separator only if an element follows it.
      following = read((position + 1) / 2);
      return isEnd(following) ? END : separator;
    };
  }

  private readAnywhere(scope: Scope): Reader<T> {
    const separator = this.separator;
    const size = this.extent();
    const read = this.input.reader(true, scope);
    return (position) => {
      if (position >= size) return END;
      return position % 2 === 0 ? read(position / 2) : separator;
    };
  }

  override edge(): Place<T> | undefined {
    const first = this.input.outermost(false);
    return first && this.elementAt(first, 0);
  }

  private elementAt(inner: Place<T>, index: number): Place<T> {
    return {
      index,
      key: index,
      read: () => inner.read(),
      step: (back) => {
        const next = inner.step(back);
        if (!next) return;
        return back
          ? this.separatorAt(next, inner, index - 1)
          : this.separatorAt(inner, next, index + 1);
      },
    };
  }

  private separatorAt(left: Place<T>, right: Place<T>, index: number): Place<T> {
    return {
      index,
      key: index,
      read: () => this.separator,
      step: (back) => (back ? this.elementAt(left, index - 1) : this.elementAt(right, index + 1)),
    };
  }
}

/**
 * The elements, with `value` between each two.
 *
 * @example
 * pipe(['a', 'b', 'c'], intersperse('/'), toArray); // => ['a', '/', 'b', '/', 'c']
 */
export function intersperse<V>(
  value: V,
): <T, R>(range: StepRange<T, R>) => View<T | V, CapabilitiesOf<R, Indexed>>;
export function intersperse<T, R, V, Z = never>(
  range: AnyRange<T, R, Z>,
  value: V,
): View<ItemOf<T, R, Z> | V, CapabilitiesOf<R, Indexed>>;
export function intersperse(...args: unknown[]): unknown {
  return unary(
    args,
    (value) => value,
    (range, value) => new IntersperseView(asView('intersperse', range), value),
  );
}
