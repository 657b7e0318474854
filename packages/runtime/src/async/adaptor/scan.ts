import { checkFunction } from '../../core/arguments/checks.js';
import { stage } from '../core/traversal/stage.js';
import type { AsyncFold } from '../core/types/callbacks.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { AsyncStep } from '../core/types/steps.js';
import { type AsyncView, adapt } from '../core/view/view.js';

function scanRange(
  range: unknown,
  fn: AsyncFold<unknown, unknown>,
  initial: unknown,
): AsyncView<unknown> {
  return adapt('scan', range, (input, task) => {
    let total = initial;
    const keep = (result: unknown): unknown => {
      total = result;
      return result;
    };
    return stage(input, task, (value, index) => fn(total, value, index), keep);
  });
}

/**
 * The running totals of `fn`, starting from `initial`, which is not itself an element.
 *
 * @example
 * await pipe([1, 2, 3], scan(async (total, x) => total + x, 0), toArray); // => [1, 3, 6]
 */
export function scan<T, U>(fn: AsyncFold<T, U>, initial: U): AsyncStep<T, U>;
export function scan<R extends AsyncRange<unknown>, U>(
  range: R,
  fn: AsyncFold<AsyncElementOf<R>, U>,
  initial: U,
): AsyncView<U>;
export function scan(...args: unknown[]): unknown {
  const direct = args.length > 2;
  const [fn, initial] = direct ? args.slice(1) : args;
  checkFunction('scan', 'fn', fn);
  const step = (range: unknown): unknown =>
    scanRange(range, fn as AsyncFold<unknown, unknown>, initial);
  return direct ? step(args[0]) : step;
}
