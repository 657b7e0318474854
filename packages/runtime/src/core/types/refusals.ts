import type { View } from '../view/view.js';
import type { NotAsync } from './ranges.js';

// A fault is a type that is `never` for a sound argument, and otherwise the message to show.

/**
 * `T`, unless there is a `Fault`. Intersected with a parameter, it makes the call an error that shows
 * the fault. Generic code, in which the fault cannot be decided, is accepted.
 *
 * @example
 * const count: number & Unless<never> = 1;
 */
export type Unless<Fault, T = unknown> = [OnceKnown<Fault>] extends [never] ? T : { error: Fault };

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
 * The fault of an inner range `R` that is a string at some times and an array at others.
 *
 * @example
 * const word: string & Unless<OneOrMany<string>> = 'ada';
 */
export type OneOrMany<R> = unknown extends R
  ? never
  : [Extract<R, string>] extends [never]
    ? never
    : [Extract<R, readonly unknown[] | View<unknown>>] extends [never]
      ? never
      : 'this would split a string into letters; for a string or an array, use map and then flat()';

/**
 * The fault of a source of pairs `R` that holds strings, or is async and would be read as an object.
 *
 * @example
 * const years: object & Unless<NoPairs<{ ada: number }>> = { ada: 1815 };
 */
export type NoPairs<R> = unknown extends R
  ? never
  : R extends Iterable<infer P>
    ? StringAsPair<P>
    : R extends PromiseLike<unknown> | AsyncIterable<unknown>
      ? NotAsync
      : never;

type StringAsPair<P> = unknown extends P
  ? never
  : P extends string
    ? 'a string is no [key, value] pair; a range of strings is already its values, and enumerate() adds keys'
    : never;

/**
 * The fault of a callback of values and keys whose `this` shows it to be a bare built-in.
 *
 * @example
 * const total: number & Unless<TakesKey<unknown>> = 1;
 */
export type TakesKey<This> = unknown extends This
  ? never
  : This extends { gives: string }
    ? 'this would take the key for its optional argument; call it, as in mapValues(join())'
    : never;
