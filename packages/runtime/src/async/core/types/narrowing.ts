import type { Within } from '../../../core/types/elements.js';
import type { AsyncInput, AsyncRange } from './ranges.js';

/**
 * The parameter of a step whose test is a guard on `T`. It infers the argument's own type as `R`,
 * and its elements as `E`, through the branch that is never taken.
 *
 * @example
 * const words: AsyncGuardedInput<unknown, string, string[]> = ['ada'];
 */
export type AsyncGuardedInput<T, E, R> = [R] extends [never]
  ? AsyncRange<E> | NoInfer<R>
  : [R] extends [never]
    ? R
    : AsyncInput<T>;

/**
 * What passes a guard for `S` in the range type `R`. The elements `E` keep their own type if that is
 * narrower; otherwise the compiler has inferred `S` for them.
 *
 * @example
 * const word: AsyncGuarded<string, 'ada', 'ada'[]> = 'ada';
 */
export type AsyncGuarded<S, E, R> = Within<S, E> | (R extends AsyncRange<E> ? never : S);
