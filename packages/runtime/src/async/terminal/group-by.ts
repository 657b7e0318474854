import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncInputWithin, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function groupByOf(range: unknown, key: Callback<unknown>): Promise<Map<unknown, unknown[]>> {
  const groups = new Map<unknown, unknown[]>();
  await eachResult(readable('groupBy', range), key, (name, value) => {
    const group = groups.get(name);
    if (group) group.push(value);
    else groups.set(name, [value]);
  });
  return groups;
}

/**
 * A Map from each `key` to the array of elements that have it, in order of first appearance.
 *
 * @example
 * await groupBy([1, 2, 3], async (x) => x % 2); // => new Map([[1, [1, 3]], [0, [2]]])
 */
export function groupBy<T, K>(
  key: Callback<T, K>,
): { step<E extends T>(range: AsyncInputWithin<T, E>): Promise<Map<Awaited<K>, E[]>> }['step'];
export function groupBy<R extends AsyncRange<unknown>, K>(
  range: R,
  key: Callback<AsyncElementOf<R>, K>,
): Promise<Map<Awaited<K>, AsyncElementOf<R>[]>>;
export function groupBy(...args: unknown[]): unknown {
  return withCallback('groupBy', 'key', args, groupByOf);
}
