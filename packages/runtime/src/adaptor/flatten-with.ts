import { unary } from '../core/arguments/forms.js';
import type { IfCapable, NestedCapabilities } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD } from '../core/capabilities/flags.js';
import type { Place } from '../core/places/place.js';
import { END, type Reader, Scope } from '../core/traversal/reader.js';
import { replay } from '../core/traversal/replay.js';
import type { ElementOf } from '../core/types/elements.js';
import type { RangeOf, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { NestedPlaces, nestedFlags } from './nested-places.js';

function flattenWithFlags(input: number, separator: number): number {
  if (!(separator & FORWARD)) return input & ENDLESS;
  return (input & (FORWARD | ENDLESS)) | nestedFlags(input);
}

class FlattenWithView<T> extends AdaptedView<Iterable<T>, T> {
  private places?: NestedPlaces<T>;

  constructor(
    input: View<Iterable<T>>,
    private readonly separator: View<T>,
  ) {
    super('flattenWith', flattenWithFlags(input.flags, separator.flags), input);
  }

  override outermost(back: boolean): Place<T> | undefined {
    this.places ??= new NestedPlaces(this.name, this.input, this.separator);
    return this.places.outermost(back);
  }

  /** An inner range is opened when it arrives, and read after the separator in front of it. */
  reader(_free: boolean, scope: Scope): Reader<T> {
    const innerScope = scope.add(new Scope());
    const outer = this.input.reader(false, scope);
    const separator = replay(this.separator, scope);
    let inner: Reader<T> | undefined;
    let separating = false;
    let outerIndex = 0;
    let index = 0;
    return () => {
      for (;;) {
        if (separating) {
          const value = separator(index++);
          if (value !== END) return value;
          separating = false;
          index = 0;
        }
        if (inner) {
          const value = inner(index++);
          if (value !== END) return value;
          innerScope.close();
        }
        const range = outer(outerIndex);
        if (range === END) return END;
        inner = asView('flattenWith', range, 'each element').reader(false, innerScope);
        separating = outerIndex++ > 0;
        index = 0;
      }
    };
  }
}

/**
 * As `flatten`, with the elements of `separator` between the inner ranges.
 *
 * @example
 * pipe([[1, 2], [3]], flattenWith([0]), toArray); // => [1, 2, 0, 3]
 */
export function flattenWith<T extends Iterable<unknown>, R, S extends Iterable<unknown>>(
  range: RangeOf<T, R>,
  separator: S,
): View<ElementOf<T> | ElementOf<S>, IfCapable<S, 'forward', NestedCapabilities<R>, never>>;
export function flattenWith<S extends Iterable<unknown>>(
  separator: S,
): <T extends Iterable<unknown>, R>(
  range: StepRange<T, R>,
) => View<ElementOf<T> | ElementOf<S>, IfCapable<S, 'forward', NestedCapabilities<R>, never>>;
export function flattenWith(...args: unknown[]): unknown {
  return unary(
    args,
    (separator) => asView('flattenWith', separator as Iterable<unknown>, 'separator'),
    (range, separator) =>
      new FlattenWithView(asView<Iterable<unknown>>('flattenWith', range), separator),
  );
}
