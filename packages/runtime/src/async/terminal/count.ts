import { nullary } from '../../core/arguments/forms.js';
import { each } from '../core/traversal/each.js';
import type { AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function countOf(range: unknown): Promise<number> {
  let total = 0;
  await each(readable('count', range), () => {
    total++;
  });
  return total;
}

/**
 * The number of elements. It reads them all.
 *
 * @example
 * await pipe(['a\nb\n'], lines(), count()); // => 2
 */
export function count(): AsyncTerminal<unknown, number>;
export function count(range: AsyncRange<unknown>): Promise<number>;
export function count(...args: unknown[]): unknown {
  return nullary(args, countOf);
}
