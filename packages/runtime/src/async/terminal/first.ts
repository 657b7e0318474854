import { nullary } from '../../core/arguments/forms.js';
import type { RangeOrNothing } from '../../core/types/ranges.js';
import { each } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncInput, AsyncRange } from '../core/types/ranges.js';
import { readable } from '../core/view/view.js';

async function firstOf(range: unknown): Promise<unknown> {
  let found: unknown;
  await each(readable('first', range), (value) => {
    found = value;
    return true;
  });
  return found;
}

/**
 * The first element, or `undefined`. It pulls one, and then closes its input.
 *
 * @example
 * await pipe(['a\nb\n'], lines(), first); // => 'a'
 */
export function first<A extends unknown[]>(
  ...args: RangeOrNothing<A, AsyncRange<unknown>>
): A extends []
  ? <T>(range: AsyncInput<T>) => Promise<T | undefined>
  : Promise<AsyncElementOf<A[0]> | undefined>;
export function first(...args: unknown[]): unknown {
  return nullary(args, firstOf);
}
