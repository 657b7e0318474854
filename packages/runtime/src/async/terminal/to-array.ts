import { nullary } from '../../core/arguments/forms.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { each } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function toArrayOf(range: unknown): Promise<unknown[]> {
  const items: unknown[] = [];
  await each(readable('toArray', range), (value) => items.push(value));
  return items;
}

/**
 * Collects the elements into a new array.
 *
 * @example
 * await toArray([1, Promise.resolve(2)]); // => [1, 2]
 */
export function toArray<A extends unknown[]>(
  ...args: RangeOrNothing<A, AsyncRange<unknown>>
): A extends [] ? <T>(range: AsyncInput<T>) => Promise<T[]> : Promise<AsyncElementOf<A[0]>[]>;
export function toArray(...args: unknown[]): unknown {
  return nullary(args, toArrayOf);
}
