import type { Compare } from '../core/arguments/callback.js';
import { withOptionalCallback } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Comparator } from '../core/types/comparator.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, IterableWithin, StepRange, SyncIterable } from '../core/types/ranges.js';
import { asFiniteView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { isGreater, isLess } from '../ordering/compare.js';
import { widen } from '../ordering/widen.js';

function inDefaultOrder<T>(view: View<T>): [T, T] | undefined {
  let found: [T, T] | undefined;
  each(view, (value) => {
    found ??= [value, value];
    if (isLess(value, found[0])) found[0] = value;
    if (isGreater(value, found[1])) found[1] = value;
  });
  return found;
}

/** Orders the elements two at a time, so that each two take three calls of `compare`, not four. */
function byPairs<T>(view: View<T>, compare: Compare<T>): [T, T] | undefined {
  let found: [T, T] | undefined;
  let held!: T;
  let isHolding = false;
  each(view, (value) => {
    if (isHolding) {
      const order = compare(value, held);
      found = widen(found, order < 0 ? value : held, order > 0 ? value : held, compare);
    } else held = value;
    isHolding = !isHolding;
  });
  return isHolding ? widen(found, held, held, compare) : found;
}

function minmaxOf<T>(range: Iterable<T>, compare: Compare<T> | undefined): [T, T] | undefined {
  const view = asFiniteView('minmax', range);
  return compare ? byPairs(view, compare) : inDefaultOrder(view);
}

/**
 * What `min` and `max` would give, as a pair, in one pass; `undefined` if there is no element.
 *
 * @example
 * minmax([3, 1, 4]); // => [1, 4]
 * pipe(['bb', 'a', 'cc'], minmax((a, b) => a.length - b.length)); // => ['a', 'bb']
 */
export function minmax(): <T, R = Iterable<T>>(
  range: StepRange<T, R>,
) => [min: T, max: T] | undefined;
export function minmax<T, P extends unknown[] = []>(
  compare: Comparator<T, P> | undefined,
): { step<E extends T>(range: IterableWithin<T, E>): [min: E, max: E] | undefined }['step'];
export function minmax<T, R = Iterable<T>, P extends unknown[] = [], Z = never>(
  range: AnyRange<T, R, Z>,
  compare?: Comparator<ItemOf<T, R, Z>, P>,
): [min: ItemOf<T, R, Z>, max: ItemOf<T, R, Z>] | undefined;
/** Never called. It tells `pipe` what a bare `minmax` gives. */
// biome-ignore lint/suspicious/noExplicitAny: the next step must fit before the elements are known
export function minmax(this: { gives: 'pair' }, range: SyncIterable<any>): unknown;
export function minmax(...args: unknown[]): unknown {
  return withOptionalCallback('minmax', 'compare', args, minmaxOf);
}
