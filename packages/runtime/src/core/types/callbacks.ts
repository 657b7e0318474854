import type { OnceKnown, TakesKey, Unless } from './refusals.js';

// The compiler's error for a callback with too many parameters prints the type that was expected.
// That is all that `_Note` is for.

type NoThirdArgument = 'no third argument: use the array by its name';

/**
 * A `Callback<T, U>`, as the signatures declare it.
 *
 * @example
 * const length: Fn<string, number> = (word) => word.length;
 */
export interface Fn<T, U = unknown, _Note = NoThirdArgument> {
  // biome-ignore lint/style/useShorthandFunctionType: an alias would not print its default
  (value: T, index: number): U;
}

/**
 * A test that narrows `T` to `S`.
 *
 * @example
 * const isWord: Guard<unknown, string> = (value) => typeof value === 'string';
 */
export interface Guard<T, S extends T, _Note = NoThirdArgument> {
  // biome-ignore lint/style/useShorthandFunctionType: an alias would not print its default
  (value: T, index: number): value is S;
}

/**
 * The callback of `mapValues` and `mapObject`. `This` is inferred, to recognise a bare built-in.
 *
 * @example
 * const label: PairFn<number, string, string, unknown> = (year, name) => `${name} ${year}`;
 */
export interface PairFn<V, K, U, This, _Note = NoThirdArgument> {
  // biome-ignore lint/style/useShorthandFunctionType: an alias would not print its default
  (this: This, value: V, key: K): U & Unless<TakesKey<This>>;
}

/**
 * What a test returns: any `B` but a promise, which would always count as true.
 *
 * @example
 * const passed: Verdict<boolean> = true;
 */
export type Verdict<B> = [OnceKnown<AlwaysPromise<B>>] extends [never]
  ? unknown
  : B & 'a promise always counts as true; for an async test, use @rangefuse/runtime/async';

/** `B` if all its members are promises, and otherwise `never`. */
type AlwaysPromise<B> = [B] extends [PromiseLike<unknown>] ? B : never;
