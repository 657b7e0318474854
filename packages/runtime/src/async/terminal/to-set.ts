import { nullary } from '../../core/arguments/forms.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { each } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function toSetOf(range: unknown): Promise<Set<unknown>> {
  const set = new Set<unknown>();
  await each(readable('toSet', range), (value) => set.add(value));
  return set;
}

/**
 * Collects the elements into a new Set.
 *
 * @example
 * await toSet([1, 2, 1]); // => new Set([1, 2])
 */
export function toSet<A extends unknown[]>(
  ...args: RangeOrNothing<A, AsyncRange<unknown>>
): A extends [] ? <T>(range: AsyncInput<T>) => Promise<Set<T>> : Promise<Set<AsyncElementOf<A[0]>>>;
export function toSet(...args: unknown[]): unknown {
  return nullary(args, toSetOf);
}
