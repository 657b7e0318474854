import { checkPair } from '../core/arguments/checks.js';
import { nullary } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { IterableOf, RangeOrNothing, SyncIterable } from '../core/types/ranges.js';
import { asFiniteView } from '../core/view/as-view.js';

function toMapOf<K, V>(range: Iterable<readonly [K, V]>): Map<K, V> {
  const map = new Map<K, V>();
  each(asFiniteView('toMap', range), (element) => {
    const pair = checkPair('toMap', element) as readonly [K, V];
    map.set(pair[0], pair[1]);
  });
  return map;
}

/**
 * Collects `[key, value]` pairs into a new Map. A later key replaces an earlier one.
 *
 * @example
 * toMap(zip('ab', iota(1))); // => new Map([['a', 1], ['b', 2]])
 */
export function toMap<
  T extends readonly [unknown, unknown] | readonly unknown[],
  A extends unknown[] = [Iterable<T>],
>(
  ...args: RangeOrNothing<A, SyncIterable<T>>
): A extends []
  ? <U extends readonly [unknown, unknown] | readonly unknown[]>(
      range: IterableOf<U>,
    ) => Map<U[0], U[1]>
  : Map<T[0], T[1]>;
export function toMap(...args: unknown[]): unknown {
  return nullary(args, toMapOf);
}
