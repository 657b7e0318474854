import type { CapabilitiesOf, Capability, Needs } from '../core/capabilities/capabilities.js';
import { RANDOM_ACCESS, WRITABLE } from '../core/capabilities/flags.js';
import type { Place, Slot } from '../core/places/place.js';
import { collect } from '../core/traversal/collect.js';
import type { Comparator } from '../core/types/comparator.js';
import type { RangeOf } from '../core/types/steps.js';
import type { Cursor, Sentinel } from '../core/view/view.js';
import { checkCompare, sortValues } from '../ordering/compare.js';
import { endOf, subject, write } from './subject.js';

/**
 * Sorts the elements of a range, or between two cursors, by `compare` or else as `sort` does. It is
 * stable, works on a copy that it writes back, and returns the end cursor.
 *
 * @example
 * const items = [0, 10, 9, 1];
 * sortInPlace(drop(items, 1));
 * items; // => [0, 1, 9, 10]
 */
export function sortInPlace<T, R, P extends unknown[] = []>(
  range: RangeOf<T, R> & Needs<R, 'writable'>,
  compare?: Comparator<NoInfer<T>, P>,
): Cursor<T, CapabilitiesOf<R>>;
export function sortInPlace<T, C extends Capability, P extends unknown[] = []>(
  first: Cursor<T, C> & Cursor<T, 'writable'>,
  last: Sentinel,
  compare?: Comparator<NoInfer<T>, P>,
): Cursor<T, C>;
/** Never called. It makes `pipe` report a bare `sortInPlace` itself, not the step in front. */
export function sortInPlace(range: unknown, isNoStep: never): never;
export function sortInPlace(...args: unknown[]): unknown {
  const [view, [compare]] = subject('sortInPlace', args, WRITABLE);
  const order = checkCompare('sortInPlace', compare);
  if (view.flags & RANDOM_ACCESS) {
    for (const [index, value] of sortValues(collect(view), order).entries())
      (view.slot(index) as Slot).write(value);
    return endOf(view);
  }
  // All places are found first, since writing could change which elements the view selects.
  const places: Place<unknown>[] = [];
  for (let place = view.outermost(false); place; place = place.step(false)) places.push(place);
  const items = places.map((place) => place.read());
  const sorted = sortValues(items, order);
  for (const [index, place] of places.entries()) write(place, sorted[index]);
  return endOf(view);
}
