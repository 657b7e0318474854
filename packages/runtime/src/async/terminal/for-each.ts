import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

async function forEachOf(range: unknown, fn: Callback<unknown>): Promise<void> {
  await eachResult(readable('forEach', range), fn, () => false);
}

/**
 * Calls `fn` on each element. It pulls the next when that call has finished.
 *
 * @example
 * const seen: string[] = [];
 * await pipe('ab', forEach(async (x, index) => seen.push(x + index)));
 * seen; // => ['a0', 'b1']
 */
export function forEach<T>(fn: Callback<T>): AsyncTerminal<T, void>;
export function forEach<R extends AsyncRange<unknown>>(
  range: R,
  fn: Callback<AsyncElementOf<R>>,
): Promise<void>;
export function forEach(...args: unknown[]): unknown {
  return withCallback('forEach', 'fn', args, forEachOf);
}
