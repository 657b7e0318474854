import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function mapRange(range: unknown, fn: Callback<unknown>): AsyncView<unknown> {
  return adapt('map', range, (input, task) => stage(input, task, fn, (result) => result));
}

/**
 * Applies `fn` to each element, one call at a time. For calls that overlap, see `mapConcurrent`.
 *
 * @example
 * await toArray(map([1, 2, 3], async (x) => x * 2)); // => [2, 4, 6]
 */
export function map<T, U>(fn: Callback<T, U>): AsyncStep<T, Awaited<U>, U>;
export function map<R extends AsyncRange<unknown>, U>(
  range: R,
  fn: Callback<AsyncElementOf<R>, U>,
): AsyncView<Awaited<U>>;
export function map(...args: unknown[]): unknown {
  return withCallback('map', 'fn', args, mapRange);
}
