import type { PlainObject } from './pairs.js';
import type { NoPairs, OnceKnown, Unless } from './refusals.js';

// The types of the parameters that take a source of pairs.

/**
 * Any range of pairs, or plain object.
 *
 * @example
 * const years: Pairs = new Map([['ada', 1815]]);
 */
export type Pairs = Iterable<ArrayLike<unknown>> | PlainObject;

/**
 * A parameter that takes an `X`, and infers the argument's own type as `R`, as `RangeOf` does. The
 * first branch also has `X` because a generic `Record<K, V>` is checked against both.
 */
type Inferring<R, X> = [R] extends [never] ? R | X : X;

/**
 * A parameter that takes a range of the tuples `T` or a plain object, and infers its type as `R`.
 *
 * @example
 * const years: PairSource<[string, number], { ada: number }> = { ada: 1815 };
 */
export type PairSource<T, R> = Inferring<R, (Iterable<T> | PlainObject) & Unless<NoPairs<R>>>;

/**
 * A range of pairs, or the plain object `R`, whose keys are `K` and whose values are `V`.
 *
 * @example
 * const years: PairsOf<string, number, { ada: number }> = { ada: 1815 };
 */
export type PairsOf<K, V, R> =
  | Iterable<readonly [K, V, ...unknown[]] | readonly (K & V)[]>
  | (string extends K ? PlainObject & { readonly [P in keyof R]?: V } : never);

/**
 * The parameter of a step whose callback takes the keys `K` and the values `V`. Inside `pipe`, it
 * infers the source as `S` before the callback is checked. It is later applied to an `R`.
 *
 * @example
 * const years: PairInput<unknown, string, number, { ada: number }> = { ada: 1815 };
 */
export type PairInput<S, K, V, R> = Inferring<
  S,
  Inferring<R, NoInfer<(PairsOf<K, V, R> | Checked<S>) & Unless<NoPairs<R>>>>
>;

/**
 * The source that the callback has been checked against. A step made outside `pipe` has none, and
 * `any` is left out because it would hide `R`.
 */
type Checked<S> = S &
  Pairs &
  ([OnceKnown<unknown extends S ? true : never>] extends [never] ? unknown : never);

/**
 * `X` where the step knows its source `S`, as it does inside `pipe`, and otherwise `never`. It gives
 * its types to a callback that is itself a step, as in `mapValues(sumBy((book) => book.pages))`.
 *
 * @example
 * const year: InPipe<{ ada: number }, number> = 1815;
 */
export type InPipe<S, X> = unknown extends NoInfer<S> ? never : X;
