import type { View } from '../view/view.js';

/**
 * `X`, except that it counts as `never` for as long as it depends on a type parameter. The compiler
 * does not infer `Settled` until then, and takes it for `unknown`.
 */
export type OnceKnown<X> = [X] extends [infer Settled]
  ? unknown extends Settled
    ? never
    : Settled
  : never;

/**
 * `T`, unless `Fault` is a message: then it is that, so that the compile error shows it. Generic
 * code, in which the fault cannot be decided, is accepted.
 *
 * @example
 * const count: Unless<never, number> = 1;
 */
export type Unless<Fault, T> = [OnceKnown<Fault>] extends [never] ? T : Fault;

/** The fault of a range type `R` that is a string at some times and an array at others. */
export type OneOrMany<R> = [Extract<R, string>] extends [never]
  ? never
  : [R] extends [string]
    ? never
    : [Extract<R, readonly unknown[] | View<unknown>>] extends [never]
      ? never
      : unknown extends R
        ? never
        : 'this would split a string into letters; for a string or an array, use map and then flat()';
