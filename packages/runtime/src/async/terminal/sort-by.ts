import { startsWithRange } from '../../core/arguments/forms.js';
import {
  type Criterion,
  checkCriterion,
  type Rank,
  rankOf,
  type SortKey,
} from '../../ordering/keys.js';
import { sortByRanks } from '../../ordering/sort-by-ranks.js';
import { andThen, eachResult } from '../core/traversal/each.js';
import type { AsyncCallback } from '../core/types/callbacks.js';
import type { AsyncElementOf, AsyncInputWithin, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function sortByOf(range: unknown, criteria: Criterion<unknown>[]): Promise<unknown[]> {
  const items: unknown[] = [];
  const ranks: Rank[] = [];

  /** Takes the keys of one element from the one `at` on, each when the one before has settled. */
  function takeKeys(value: unknown, index: number, at = 0): unknown {
    if (at === criteria.length) return;
    const key = criteria[at].key;
    return andThen(key(value, index), (result) => {
      ranks.push(rankOf(result));
      return takeKeys(value, index, at + 1);
    });
  }

  await eachResult(readable('sortBy', range), takeKeys, (_, value) => items.push(value));
  const directions = criteria.map(({ descending }) => descending);
  return sortByRanks(items, ranks, directions);
}

/**
 * A new array of the elements, stably sorted by `key`, and where that ties by the further `keys`.
 * Each runs once per element, and may be async. `undefined`, `null` and `NaN` go last.
 *
 * @example
 * await sortBy(['cc', 'b', 'a'], async (word) => word.length, (word) => word); // => ['a', 'b', 'cc']
 */
export function sortBy<T>(
  key: AsyncCallback<T, SortKey>,
  ...keys: AsyncCallback<T, SortKey>[]
): { step<E extends T>(range: AsyncInputWithin<T, E>): Promise<E[]> }['step'];
export function sortBy<R extends AsyncRange<unknown>>(
  range: R,
  key: AsyncCallback<AsyncElementOf<R>, SortKey>,
  ...keys: AsyncCallback<AsyncElementOf<R>, SortKey>[]
): Promise<AsyncElementOf<R>[]>;
export function sortBy(...args: unknown[]): unknown {
  const direct = startsWithRange(args);
  const [key, ...keys] = direct ? args.slice(1) : args;
  const criteria = [key, ...keys].map((given) => checkCriterion('sortBy', given));
  const step = (range: unknown): unknown => sortByOf(range, criteria);
  return direct ? step(args[0]) : step;
}
