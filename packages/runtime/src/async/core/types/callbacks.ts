import type { RefuseKey } from '../../../core/types/comparator.js';

/**
 * A callback of an async step. It may give its `U` at once or in a promise.
 *
 * @example
 * const size: AsyncCallback<string, number> = async (word) => word.length;
 * await sumBy(['a', 'bcd'], size); // => 4
 */
export type AsyncCallback<T, U = unknown> = (value: T, index: number) => U | PromiseLike<U>;

/**
 * The callback of `reduce` and `scan`, from a total `U` and an element `T` to the next total.
 *
 * @example
 * const add: AsyncFold<string, number> = async (total, word) => total + word.length;
 * await reduce(['a', 'bcd'], add, 0); // => 4
 */
export type AsyncFold<T, U> = (total: U, value: T, index: number) => U | PromiseLike<U>;

/**
 * A parameter that takes a comparator of `T`, which may be async, and infers that function's own
 * parameters as `P`. A function of one parameter is a key, and is refused.
 *
 * @example
 * const byLength: AsyncComparator<string, [string, string]> = async (a, b) => a.length - b.length;
 */
export type AsyncComparator<T, P extends unknown[]> = RefuseKey<P> &
  ((a: T, b: T) => P extends [unknown] ? unknown : number | PromiseLike<number>);
