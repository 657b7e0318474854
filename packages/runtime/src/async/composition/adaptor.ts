import { checkFunction } from '../../core/arguments/checks.js';
import { isAsyncRange } from '../core/arguments/ranges.js';

/**
 * Gives a function of a range both forms: `f(range, ...args)` and the step `f(...args)`. A call is
 * direct when its first argument is iterable or async iterable and it has at least `fn.length`
 * arguments, so give an optional parameter a default. If `fn` is generic, name the type of its step
 * form as `S`.
 *
 * @example
 * const above = adaptor((range: AsyncRange<number>, least: number) => filter(range, (x) => x > least));
 * await toArray(above([1, 5], 2)); // => [5]
 * await pipe([1, 5], above(2), toArray); // => [5]
 */
export function adaptor<
  F extends (...args: never) => unknown,
  S = F extends (range: infer R, ...args: infer A) => infer U
    ? (...args: A) => (range: R) => U
    : never,
>(fn: F): S & F;
export function adaptor(fn: (...args: unknown[]) => unknown): unknown {
  checkFunction('adaptor', 'fn', fn);
  return (...args: unknown[]) =>
    isAsyncRange(args[0]) && args.length >= fn.length
      ? fn(...args)
      : (range: unknown) => fn(range, ...args);
}
