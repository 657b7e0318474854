import { nullary } from '../../core/arguments/forms.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { each } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function lastOf(range: unknown): Promise<unknown> {
  let found: unknown;
  await each(readable('last', range), (value) => {
    found = value;
  });
  return found;
}

/**
 * The last element, or `undefined`. It reads them all.
 *
 * @example
 * await pipe(['a\nb\n'], lines(), last); // => 'b'
 */
export function last<A extends unknown[]>(
  ...args: RangeOrNothing<A, AsyncRange<unknown>>
): A extends []
  ? <T>(range: AsyncInput<T>) => Promise<T | undefined>
  : Promise<AsyncElementOf<A[0]> | undefined>;
export function last(...args: unknown[]): unknown {
  return nullary(args, lastOf);
}
