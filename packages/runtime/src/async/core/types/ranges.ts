/**
 * What an async step reads: an async iterable of `T`, or an iterable of `T` and promises of it.
 *
 * @example
 * const sizes: AsyncRange<number> = [1, Promise.resolve(2)];
 */
export type AsyncRange<T> = Source<T, NotAwaited>;

type NotAwaited = 'a promise must be awaited first';

type Source<T, Note> = AsyncSource<T, Note> | SyncSource<T, Note>;

// A compile error prints the type that was expected. That is all that `_Note` is for.

interface AsyncSource<T, _Note> extends AsyncIterable<T> {}

interface SyncSource<T, _Note> extends Iterable<T | PromiseLike<T>> {}

/**
 * The element type that async steps see in the range type `R`.
 *
 * @example
 * const size: AsyncElementOf<Promise<number>[]> = 1;
 */
export type AsyncElementOf<R> = 0 extends 1 & R
  ? // biome-ignore lint/suspicious/noExplicitAny: a source of type `any` has such elements
    any
  : R extends AsyncIterable<infer T>
    ? T
    : R extends Iterable<infer T>
      ? Awaited<T>
      : never;

/**
 * The parameter of a step: an `AsyncRange<T>`, except that from a source of type `any` the compiler
 * infers `any` for `T`. It does so through the second branch, which is never taken.
 *
 * @example
 * const sizes: AsyncInput<number> = [1, 2];
 */
export type AsyncInput<T> = keyof T extends PropertyKey
  ? AsyncRange<T>
  : T | AsyncRange<T> | null | undefined;

/**
 * The parameter of a step whose callback takes a `T`, and which keeps the narrower elements `E`.
 *
 * @example
 * const words: AsyncInputWithin<unknown, string> = ['ada'];
 */
export type AsyncInputWithin<T, E> = unknown extends E ? AsyncInput<T> : AsyncInput<E>;
