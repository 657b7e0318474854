import { checkPair } from '../../core/arguments/checks.js';
import { nullary } from '../../core/arguments/forms.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { each } from '../core/traversal/each.js';
import type { AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function toMapOf(range: unknown): Promise<Map<unknown, unknown>> {
  const map = new Map<unknown, unknown>();
  await each(readable('toMap', range), (element) => {
    const pair = checkPair('toMap', element);
    map.set(pair[0], pair[1]);
  });
  return map;
}

/**
 * Collects `[key, value]` pairs into a new Map. A later key replaces an earlier one.
 *
 * @example
 * await toMap(zip('ab', [1, 2])); // => new Map([['a', 1], ['b', 2]])
 */
export function toMap<
  T extends readonly [unknown, unknown] | readonly unknown[],
  A extends unknown[] = [AsyncRange<T>],
>(
  ...args: RangeOrNothing<A, AsyncRange<T>>
): A extends []
  ? <U extends readonly [unknown, unknown] | readonly unknown[]>(
      range: AsyncInput<U>,
    ) => Promise<Map<U[0], U[1]>>
  : Promise<Map<T[0], T[1]>>;
export function toMap(...args: unknown[]): unknown {
  return nullary(args, toMapOf);
}
