import type { Callback } from '../core/arguments/callback.js';
import { unary } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { AnyRange, ElementTerminal, ItemOf } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import {
  type Criterion,
  checkCriterion,
  precedes,
  type Rank,
  rankOf,
  type SortKey,
} from '../ordering/keys.js';

/** The element that `sortBy` would put first. */
function firstBy<T>(name: string, range: Iterable<T>, criterion: Criterion<T>): T | undefined {
  const { key, descending } = criterion;
  let found: T | undefined;
  let best: Rank;
  each(asFiniteView(name, range), (value, index) => {
    const rank = rankOf(key(value, index), name);
    if (index === 0 || precedes(rank, best, descending)) {
      found = value;
      best = rank;
    }
  });
  return found;
}

/**
 * The first element with the least `key`, in the order of `sortBy`; `undefined` if there is none.
 *
 * @example
 * minBy(['bb', 'a', 'c'], (word) => word.length); // => 'a'
 */
export function minBy<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  key: Callback<ItemOf<T, R, Z>, SortKey>,
): ItemOf<T, R, Z> | undefined;
export function minBy<T>(key: Callback<T, SortKey>): ElementTerminal<T>;
export function minBy(...args: unknown[]): unknown {
  return unary(
    args,
    (key) => checkCriterion('minBy', key),
    (range, criterion) => firstBy('minBy', range, criterion),
  );
}

/**
 * The first element with the greatest `key`; `undefined` if there is none. A missing key never wins
 * over another.
 *
 * @example
 * pipe([2, 9, 1], maxBy((x) => x)); // => 9
 */
export function maxBy<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  key: Callback<ItemOf<T, R, Z>, SortKey>,
): ItemOf<T, R, Z> | undefined;
export function maxBy<T>(key: Callback<T, SortKey>): ElementTerminal<T>;
export function maxBy(...args: unknown[]): unknown {
  return unary(
    args,
    (key) => checkCriterion('maxBy', key),
    (range, { key, descending }) => firstBy('maxBy', range, { key, descending: !descending }),
  );
}
