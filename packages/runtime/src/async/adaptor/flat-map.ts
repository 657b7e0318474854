import type { Callback } from '../../core/arguments/callback.js';
import { withCallback } from '../../core/arguments/forms.js';
import { nested } from '../core/traversal/nested.js';
import type { Readable } from '../core/traversal/reader.js';
import { stage } from '../core/traversal/stage.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncStep } from '../core/types/steps.js';
import { type AsyncView, adapt, readable } from '../core/view/view.js';

function flatMapRange(range: unknown, fn: Callback<unknown>): AsyncView<unknown> {
  const asRange = (result: unknown): Readable<unknown> =>
    readable('flatMap', result, 'the result of fn');
  return adapt('flatMap', range, (input, task) => nested(stage(input, task, fn, asRange), task));
}

/**
 * The elements of each range that `fn` returns, in order. The range may be sync or async, and may
 * come in a promise.
 *
 * @example
 * await pipe([1, 2], flatMap(async (x) => [x, -x]), toArray); // => [1, -1, 2, -2]
 */
export function flatMap<T, I extends AsyncRange<unknown> | PromiseLike<AsyncRange<unknown>>>(
  fn: Callback<T, I>,
): AsyncStep<T, AsyncElementOf<Awaited<I>>>;
export function flatMap<
  R extends AsyncRange<unknown>,
  I extends AsyncRange<unknown> | PromiseLike<AsyncRange<unknown>>,
>(range: R, fn: Callback<AsyncElementOf<R>, I>): AsyncView<AsyncElementOf<Awaited<I>>>;
export function flatMap(...args: unknown[]): unknown {
  return withCallback('flatMap', 'fn', args, flatMapRange);
}
