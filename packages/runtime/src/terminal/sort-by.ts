import type { Callback } from '../core/arguments/callback.js';
import { startsWithRange } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { AnyRange, ArrayTerminal, ItemOf } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';
import {
  type Criterion,
  checkCriterion,
  type Rank,
  rankOf,
  type SortKey,
} from '../ordering/keys.js';
import { sortByRanks } from '../ordering/sort-by-ranks.js';

/** Takes the keys as each element arrives, and then sorts positions, so no callback runs again. */
function sortByOf<T>(range: Iterable<T>, criteria: Criterion<T>[]): T[] {
  const items: T[] = [];
  const ranks: Rank[] = [];
  each(asFiniteView('sortBy', range), (value, index) => {
    items[index] = value;
    for (let at = 0; at < criteria.length; at++) {
      const key = criteria[at].key;
      ranks[index * criteria.length + at] = rankOf(key(value, index));
    }
  });
  const directions = criteria.map(({ descending }) => descending);
  return sortByRanks(items, ranks, directions);
}

/**
 * A new array of the elements, stably sorted by `key`, and where that ties by the further `keys`.
 * Each runs once per element. `undefined`, `null` and `NaN` go last.
 *
 * @example
 * const words = ['b', 'cc', 'a'];
 * sortBy(words, descending((word) => word.length), (word) => word); // => ['cc', 'a', 'b']
 */
export function sortBy<T>(
  key: Callback<T, SortKey>,
  ...keys: Callback<T, SortKey>[]
): ArrayTerminal<T>;
export function sortBy<T, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  key: Callback<ItemOf<T, R, Z>, SortKey>,
  ...keys: Callback<ItemOf<T, R, Z>, SortKey>[]
): ItemOf<T, R, Z>[];
export function sortBy(...args: unknown[]): unknown {
  const direct = startsWithRange(args);
  const keys = direct ? args.slice(1) : args;
  const criteria = [checkCriterion('sortBy', keys[0])];
  for (let at = 1; at < keys.length; at++) criteria.push(checkCriterion('sortBy', keys[at]));
  const step = (range: Iterable<unknown>): unknown[] => sortByOf(range, criteria);
  return direct ? step(args[0] as Iterable<unknown>) : step;
}
