import type { CapabilitiesOf, Capability } from './capabilities.js';
import type { View } from './view.js';

/**
 * The element type of the range type `R`.
 *
 * @example
 * const entry: ElementOf<Map<string, number>> = ['ada', 1815];
 */
export type ElementOf<R> = R extends Iterable<infer T> ? T : never;

/**
 * A range of `T` whose own type is inferred as `R`. Unlike `R & Iterable<T>`, it still says `T`
 * when the compiler erases `R` to `any`, which is how a step inside `pipe` learns its element type.
 *
 * @example
 * const doubled = <R>(range: RangeOf<number, R>) => map(range, (x) => x * 2);
 * doubled([1, 2]).at(1); // => 4
 */
export type RangeOf<T, R> = Iterable<T> & (0 extends 1 & R ? unknown : R);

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
export type RangeOrNothing<A, R> = A & ([] | [range: R, index?: number]);
