import type { OnceKnown } from './refusals.js';

// The compiler's error for a callback with too many parameters prints the type that was expected.
// That is all that `_Note` is for.

export type NoThirdArgument = 'no third argument: use the array by its name';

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
 * What a test returns: any `B` but a promise, which would always count as true.
 *
 * @example
 * const passed: Verdict<boolean> = true;
 */
export type Verdict<B> = [OnceKnown<AlwaysPromise<B>>] extends [never]
  ? B
  : 'a promise always counts as true; for an async test, use @rangefuse/runtime/async';

/** `B` if all its members are promises, and otherwise `never`. */
type AlwaysPromise<B> = [B] extends [PromiseLike<unknown>] ? B : never;
