import { unary } from '../../core/arguments/forms.js';
import {
  type Criterion,
  checkCriterion,
  precedes,
  type Rank,
  rankOf,
  type SortKey,
} from '../../ordering/keys.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncCallback } from '../core/types/callbacks.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncElementTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

/** The element that `sortBy` would put first. */
async function firstBy(
  name: string,
  range: unknown,
  criterion: Criterion<unknown>,
): Promise<unknown> {
  const { key, descending } = criterion;
  let found: unknown;
  let best: Rank;
  await eachResult(readable(name, range), key, (result, value, index) => {
    const rank = rankOf(result, name);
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
 * await minBy(['bb', 'a', 'c'], async (word) => word.length); // => 'a'
 */
export function minBy<T>(key: AsyncCallback<T, SortKey>): AsyncElementTerminal<T>;
export function minBy<R extends AsyncRange<unknown>>(
  range: R,
  key: AsyncCallback<AsyncElementOf<R>, SortKey>,
): Promise<AsyncElementOf<R> | undefined>;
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
 * await pipe([2, 9, 1], maxBy(async (x) => x)); // => 9
 */
export function maxBy<T>(key: AsyncCallback<T, SortKey>): AsyncElementTerminal<T>;
export function maxBy<R extends AsyncRange<unknown>>(
  range: R,
  key: AsyncCallback<AsyncElementOf<R>, SortKey>,
): Promise<AsyncElementOf<R> | undefined>;
export function maxBy(...args: unknown[]): unknown {
  return unary(
    args,
    (key) => checkCriterion('maxBy', key),
    (range, { key, descending }) => firstBy('maxBy', range, { key, descending: !descending }),
  );
}
