import type { CapabilitiesOf, Capability } from '../capabilities/capabilities.js';
import type { View } from '../view/view.js';

/**
 * The element type of the range type `R`.
 *
 * @example
 * const entry: ElementOf<Map<string, number>> = ['ada', 1815];
 */
export type ElementOf<R> = R extends Iterable<infer T> ? T : never;

/**
 * A parameter that takes an `Iterable<T>`, and infers the argument's own type as `R`. The compiler
 * infers to both branches, and then checks only the second. `R & Iterable<T>` would say the same,
 * at many times the cost, and would hide `T` from the step in front.
 *
 * @example
 * type Sample = <T, R>(range: RangeOf<T, R>) => View<T, CapabilitiesOf<R, Indexed>>;
 * const sample: Sample = stride(10);
 */
export type RangeOf<T, R> = [R] extends [never] ? R : Iterable<T>;

/**
 * The element type `E` that a step is applied to, where its callback accepts the wider `T`. It is
 * `T` while `E` is unknown, which is how the callback gets its type inside `pipe`.
 *
 * @example
 * const word: Within<unknown, string> = 'ada';
 */
export type Within<T, E> = unknown extends E ? T : E;

/**
 * A step from a range of `T` to a view of `U` that keeps the capabilities `K` of its input.
 *
 * @example
 * const lengths: Step<string, number, Indexed> = map((word) => word.length);
 * lengths(['a', 'bcd']).at(1); // => 3
 */
export type Step<T, U, K extends Capability = never> = <R>(
  range: RangeOf<T, R>,
) => View<U, CapabilitiesOf<R, K>>;

/**
 * The arguments `A` of a function that is called with the range `R` or with nothing. One signature
 * serves both forms, because the compiler cannot infer through an overloaded function that is
 * passed bare. An index may follow the range, so that the function is also a callback.
 *
 * @example
 * const arity = <A extends unknown[]>(...args: RangeOrNothing<A, number[]>) => args.length;
 * arity([1, 2]); // => 1
 */
export type RangeOrNothing<A extends unknown[], R> = [A] extends [never]
  ? A
  : [] | [range: R, index?: number];
