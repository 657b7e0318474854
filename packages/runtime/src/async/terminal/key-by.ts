import type { Callback } from '../../core/arguments/callback.js';
import { checkFunction } from '../../core/arguments/checks.js';
import { startsWithRange } from '../../core/arguments/forms.js';
import { andThen, eachResult } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncInputWithin, AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function keyByOf(
  range: unknown,
  key: Callback<unknown>,
  value: Callback<unknown> | undefined,
): Promise<Map<unknown, unknown>> {
  const map = new Map<unknown, unknown>();
  const view = readable('keyBy', range);
  if (value === undefined) {
    await eachResult(view, key, (name, element) => map.set(name, element));
    return map;
  }
  let name: unknown;
  const valueAfterKey: Callback<unknown> = (element, index) =>
    andThen(key(element, index), (result) => {
      name = result;
      return value(element, index);
    });
  await eachResult(view, valueAfterKey, (result) => map.set(name, result));
  return map;
}

/**
 * A Map from each `key` to the last element that has it, or to what `value` gives for that. `value`
 * is called when the key has settled.
 *
 * @example
 * await keyBy(['a', 'bb', 'c'], (word) => word.length); // => new Map([[1, 'c'], [2, 'bb']])
 * await pipe(['bb'], keyBy((word) => word, async (word) => word.length)); // => new Map([['bb', 2]])
 */
export function keyBy<T, K>(
  key: Callback<T, K>,
): { step<E extends T>(range: AsyncInputWithin<T, E>): Promise<Map<Awaited<K>, E>> }['step'];
export function keyBy<T, K, V>(
  key: Callback<T, K>,
  value: Callback<T, V>,
): AsyncTerminal<T, Map<Awaited<K>, Awaited<V>>>;
export function keyBy<R extends AsyncRange<unknown>, K>(
  range: R,
  key: Callback<AsyncElementOf<R>, K>,
): Promise<Map<Awaited<K>, AsyncElementOf<R>>>;
export function keyBy<R extends AsyncRange<unknown>, K, V>(
  range: R,
  key: Callback<AsyncElementOf<R>, K>,
  value: Callback<AsyncElementOf<R>, V>,
): Promise<Map<Awaited<K>, Awaited<V>>>;
export function keyBy(...args: unknown[]): unknown {
  const direct = args.length > 2 || startsWithRange(args);
  const [key, value] = (direct ? args.slice(1) : args) as Callback<unknown>[];
  checkFunction('keyBy', 'key', key);
  if (value !== undefined) checkFunction('keyBy', 'value', value);
  const step = (range: unknown): unknown => keyByOf(range, key, value);
  return direct ? step(args[0]) : step;
}
