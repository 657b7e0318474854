import { nullary } from '../core/arguments/forms.js';
import type { NestedCapabilities } from '../core/capabilities/capabilities.js';
import type { Place } from '../core/places/place.js';
import type { ElementOf } from '../core/types/elements.js';
import type { RangeOrNothing, StepRange, SyncIterable } from '../core/types/ranges.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { FlatMapView } from './flat-map.js';
import { NestedPlaces, nestedFlags } from './nested-places.js';

class FlattenView<T> extends FlatMapView<Iterable<T>, T> {
  private places?: NestedPlaces<T>;

  constructor(input: View<Iterable<T>>) {
    super('flatten', input, (inner) => inner, 'each element', nestedFlags(input.flags));
  }

  override outermost(back: boolean): Place<T> | undefined {
    this.places ??= new NestedPlaces(this.name, this.input);
    return this.places.outermost(back);
  }
}

function flattenRange<T>(range: Iterable<Iterable<T>>): View<T> {
  return new FlattenView(asView('flatten', range));
}

/**
 * The elements of each inner range, in order. C++ calls it `join`.
 *
 * @example
 * toArray(flatten([[1, 2], [], [3]])); // => [1, 2, 3]
 */
export function flatten<T extends Iterable<unknown>, A extends unknown[] = [Iterable<T>]>(
  ...args: RangeOrNothing<A, SyncIterable<T>>
): A extends []
  ? <U extends Iterable<unknown>, R>(
      range: StepRange<U, R>,
    ) => View<ElementOf<U>, NestedCapabilities<R>>
  : View<ElementOf<T>, NestedCapabilities<A[0]>>;
export function flatten(...args: unknown[]): unknown {
  return nullary(args, flattenRange);
}
