import type { Callback } from '../../core/arguments/callback.js';
import { checkFunction, noInitial } from '../../core/arguments/checks.js';
import { startsWithRange } from '../../core/arguments/forms.js';
import { eachResult } from '../core/traversal/each.js';
import type { AsyncFold } from '../core/types/callbacks.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncTerminal } from '../core/types/steps.js';
import { readable } from '../core/view/view.js';

type Fold = AsyncFold<unknown, unknown>;

async function reduceOf(
  range: unknown,
  fn: Fold,
  seeded: boolean,
  initial: unknown,
): Promise<unknown> {
  let total = initial;
  let started = seeded;
  const fold: Callback<unknown> = (value, index) => (started ? fn(total, value, index) : undefined);
  await eachResult(readable('reduce', range), fold, (result, value) => {
    total = started ? result : value;
    started = true;
  });
  return started ? total : noInitial();
}

/**
 * Folds the elements into one value. With no `initial` it starts from the first, and an empty range
 * is a TypeError.
 *
 * @example
 * await reduce([1, 2, 3], async (total, x) => total * x); // => 6
 * await pipe([1, 2], reduce((text, x) => text + x, '')); // => '12'
 */
export function reduce<T>(fn: AsyncFold<T, T>): AsyncTerminal<T, T>;
export function reduce<T, U>(fn: AsyncFold<T, U>, initial: U): AsyncTerminal<T, U>;
export function reduce<R extends AsyncRange<unknown>>(
  range: R,
  fn: AsyncFold<AsyncElementOf<R>, AsyncElementOf<R>>,
): Promise<AsyncElementOf<R>>;
export function reduce<R extends AsyncRange<unknown>, U>(
  range: R,
  fn: AsyncFold<AsyncElementOf<R>, U>,
  initial: U,
): Promise<U>;
export function reduce(...args: unknown[]): unknown {
  const direct = args.length > 2 || startsWithRange(args);
  const own = direct ? args.slice(1) : args;
  checkFunction('reduce', 'fn', own[0]);
  const step = (range: unknown): unknown => reduceOf(range, own[0] as Fold, own.length > 1, own[1]);
  return direct ? step(args[0]) : step;
}
