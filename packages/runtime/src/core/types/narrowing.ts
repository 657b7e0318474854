import type { Within } from './elements.js';

/**
 * What passes a guard for `S` in the range type `R`. The elements `E` keep their own type if that is
 * narrower; otherwise the compiler has inferred `S` for them.
 *
 * @example
 * const word: Guarded<string, 'ada', 'ada'[]> = 'ada';
 */
export type Guarded<S, E, R> = Within<S, E> | (R extends Iterable<E> ? never : S);

/**
 * The members of `T` that can be truthy.
 *
 * @example
 * const word: Truthy<string | false | undefined> = 'ada';
 */
export type Truthy<T> = NonNullable<Exclude<T, false | 0 | 0n | ''>>;

/**
 * What `filter(Boolean)` keeps. Where there may be numbers the type stays; `compact` narrows it.
 *
 * @example
 * const word: Kept<string | undefined> = 'ada';
 */
export type Kept<T> = number extends T ? T : Truthy<T>;
