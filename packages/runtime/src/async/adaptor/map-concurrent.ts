import { checkCount, checkFunction, message } from '../../core/arguments/checks.js';
import { startsWithRange } from '../../core/arguments/forms.js';
import { checkOptions } from '../core/arguments/options.js';
import { type Limits, Pool } from '../core/traversal/pool.js';
import type { AsyncElementOf, AsyncRange } from '../core/types/ranges.js';
import type { Signal } from '../core/types/signal.js';
import type { AsyncStep } from '../core/types/steps.js';
import { type AsyncView, ReaderView, readable } from '../core/view/view.js';

/**
 * The options of `mapConcurrent`.
 *
 * @example
 * const options: ConcurrencyOptions = { concurrency: 8, ordered: false };
 */
export interface ConcurrencyOptions {
  /** How many calls may run at once. */
  concurrency: number;
  /** Whether results, and an error, come in the order of the input. By default they do. */
  ordered?: boolean | undefined;
  /** How many finished results may wait without holding up new calls. By default, `concurrency`. */
  buffer?: number | undefined;
}

type Work = (value: unknown, index: number, signal: Signal) => unknown;

function checkLimits(options: unknown): Limits {
  const name = 'mapConcurrent';
  const { concurrency, ordered = true, buffer = concurrency } = checkOptions(name, options);
  if (typeof ordered !== 'boolean')
    throw new TypeError(message(name, 'ordered', 'a boolean', ordered));
  return {
    concurrency: checkCount(name, 'concurrency', concurrency, 1),
    buffer: checkCount(name, 'buffer', buffer),
    ordered,
  };
}

/**
 * As `map`, but up to `concurrency` calls of `fn` run at once. On an error or an early exit it stops
 * pulling, aborts `signal`, closes its input, and waits for the calls that are still running.
 *
 * @example
 * await pipe([1, 2, 3], mapConcurrent(async (x) => x * 2, { concurrency: 2 }), toArray); // => [2, 4, 6]
 */
export function mapConcurrent<T, U>(
  fn: (value: T, index: number, signal: Signal) => U,
  options: ConcurrencyOptions,
): AsyncStep<T, Awaited<U>, U>;
export function mapConcurrent<R extends AsyncRange<unknown>, U>(
  range: R,
  fn: (value: AsyncElementOf<R>, index: number, signal: Signal) => U,
  options: ConcurrencyOptions,
): AsyncView<Awaited<U>>;
export function mapConcurrent(...args: unknown[]): unknown {
  const direct = args.length > 2 || startsWithRange(args);
  const [fn, options] = direct ? args.slice(1) : args;
  checkFunction('mapConcurrent', 'fn', fn);
  const limits = checkLimits(options);
  const step = (range: unknown): AsyncView<unknown> => {
    const input = readable('mapConcurrent', range);
    return new ReaderView((task) => new Pool(input, task, fn as Work, limits));
  };
  return direct ? step(args[0]) : step;
}
