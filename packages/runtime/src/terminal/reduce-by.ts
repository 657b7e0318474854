import type { Callback } from '../core/arguments/callback.js';
import { checkFunction } from '../core/arguments/checks.js';
import { each } from '../core/traversal/each.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';

type Fold = (total: unknown, value: unknown, index: number) => unknown;

function reduceByOf(
  range: Iterable<unknown>,
  key: Callback<unknown>,
  fn: Fold,
  initial: () => unknown,
): Map<unknown, unknown> {
  const totals = new Map<unknown, unknown>();
  each(asFiniteView('reduceBy', range), (value, index) => {
    const group = key(value, index);
    let total = totals.get(group);
    if (total === undefined && !totals.has(group)) total = initial();
    totals.set(group, fn(total, value, index));
  });
  return totals;
}

/**
 * A Map from each `key` to the fold of the elements that have it. Each fold starts from a new
 * `initial()`. Unlike `groupBy`, it keeps no elements.
 *
 * @example
 * const words = ['ant', 'bee', 'asp'];
 * reduceBy(words, (word) => word[0], (letters, word) => letters + word.length, () => 0); // => new Map([['a', 6], ['b', 3]])
 */
export function reduceBy<T, K, U>(
  key: Fn<T, K>,
  fn: (total: U, value: T, index: number) => U,
  initial: () => U,
): Terminal<T, Map<K, U>>;
export function reduceBy<T, K, U, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  key: Fn<ItemOf<T, R, Z>, K>,
  fn: (total: U, value: ItemOf<T, R, Z>, index: number) => U,
  initial: () => U,
): Map<K, U>;
export function reduceBy(...args: unknown[]): unknown {
  const direct = args.length > 3;
  const own = direct ? args.slice(1) : args;
  const key = checkFunction('reduceBy', 'key', own[0] as Callback<unknown>);
  const fn = checkFunction('reduceBy', 'fn', own[1] as Fold);
  const initial = checkFunction('reduceBy', 'initial', own[2] as () => unknown);
  const step = (range: Iterable<unknown>): unknown => reduceByOf(range, key, fn, initial);
  return direct ? step(args[0] as Iterable<unknown>) : step;
}
