import type { Callback } from '../core/arguments/callback.js';
import { checkFunction } from '../core/arguments/checks.js';
import { startsWithRange } from '../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { Fn } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, IterableWithin } from '../core/types/ranges.js';
import type { Terminal } from '../core/types/steps.js';
import { asFiniteView } from '../core/view/as-view.js';

function keyByOf<T>(
  range: Iterable<T>,
  key: Callback<T>,
  value: Callback<T> | undefined,
): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  each(asFiniteView('keyBy', range), (element, index) => {
    map.set(key(element, index), value ? value(element, index) : element);
  });
  return map;
}

/**
 * A Map from each `key` to the last element that has it, or to what `value` gives for that.
 *
 * @example
 * keyBy(['a', 'bb', 'c'], (word) => word.length); // => new Map([[1, 'c'], [2, 'bb']])
 * pipe(['bb'], keyBy((word) => word, (word) => word.length)); // => new Map([['bb', 2]])
 */
export function keyBy<T, K>(
  key: Fn<T, K>,
): { step<E extends T>(range: IterableWithin<T, E>): Map<K, E> }['step'];
export function keyBy<T, K, V>(key: Fn<T, K>, value: Fn<T, V>): Terminal<T, Map<K, V>>;
export function keyBy<T, K, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  key: Fn<ItemOf<T, R, Z>, K>,
): Map<K, ItemOf<T, R, Z>>;
export function keyBy<T, K, V, R = Iterable<T>, Z = never>(
  range: AnyRange<T, R, Z>,
  key: Fn<ItemOf<T, R, Z>, K>,
  value: Fn<ItemOf<T, R, Z>, V>,
): Map<K, V>;
export function keyBy(...args: unknown[]): unknown {
  const direct = args.length > 2 || startsWithRange(args);
  const [key, value] = (direct ? args.slice(1) : args) as Callback<unknown>[];
  checkFunction('keyBy', 'key', key);
  if (value !== undefined) checkFunction('keyBy', 'value', value);
  const step = (range: Iterable<unknown>): unknown => keyByOf(range, key, value);
  return direct ? step(args[0] as Iterable<unknown>) : step;
}
