import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function countByOf(range: unknown, key: Callback<unknown>): Promise<Map<unknown, number>> {
  const counts = new Map<unknown, number>();
  await eachResult(readable('countBy', range), key, (name) => {
    counts.set(name, (counts.get(name) ?? 0) + 1);
  });
  return counts;
}

/**
 * A Map from each `key` to the number of elements that have it, in order of first appearance.
 *
 * @example
 * await countBy([1, 2, 3], async (x) => x % 2); // => new Map([[1, 2], [0, 1]])
 */
export function countBy<T, K>(key: Callback<T, K>): AsyncTerminal<T, Map<Awaited<K>, number>>;
export function countBy<R extends AsyncRange<unknown>, K>(
  range: R,
  key: Callback<AsyncElementOf<R>, K>,
): Promise<Map<Awaited<K>, number>>;
export function countBy(...args: unknown[]): unknown {
  return withCallback('countBy', 'key', args, countByOf);
}
