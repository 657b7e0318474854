import type { ItemOf } from './elements.js';

/**
 * An `Iterable<T>`, as the signatures declare it. A value that has no iterator is reported under
 * the name of the interface, and so with its note.
 *
 * @example
 * const numbers: SyncIterable<number> = [1, 2];
 */
export type SyncIterable<T> = NotedIterable<T, NotAsync>;

type NotAsync =
  'a promise must be awaited first; for an async iterable, use @rangefuse/runtime/async';

interface NotedIterable<T, _Note> extends Iterable<T> {}

/**
 * A parameter that takes an `Iterable<T>`, and infers the argument's own type as `R`. The compiler
 * infers to both branches, and then checks only the second. `R & Iterable<T>` would say the same,
 * at many times the cost, and would hide `T` from the step in front.
 *
 * @example
 * type Sample = <T, R>(range: RangeOf<T, R>) => View<T, CapabilitiesOf<R, Indexed>>;
 * const sample: Sample = stride(10);
 */
export type RangeOf<T, R> = [R] extends [never] ? R : SyncIterable<T>;

/**
 * An `Iterable<T>`, except that from a source of type `any` the compiler infers `any` for `T`. It
 * does so through the second branch, which is never taken.
 *
 * @example
 * const numbers: IterableOf<number> = [1, 2];
 */
export type IterableOf<T> = keyof T extends PropertyKey
  ? Yielding<T>
  : T | Yielding<T> | null | undefined;

/**
 * An `IterableOf<Within<T, E>>`, written so that both can be inferred.
 *
 * @example
 * const words: IterableWithin<unknown, string> = ['ada'];
 */
export type IterableWithin<T, E> = unknown extends E ? IterableOf<T> : IterableOf<E>;

export type Yielding<T> = NotedYielding<T, NotAsync>;

interface NotedYielding<T, _Note> {
  // biome-ignore lint/suspicious/noExplicitAny: the compiler does not look at what it compares with `any`
  [Symbol.iterator](): { next(): IteratorResult<T>; return?: any; throw?: any };
}

/**
 * The parameter of a step: a `RangeOf<T, R>` that gives a source of type `any` such elements.
 *
 * @example
 * const rest: <T, R>(range: StepRange<T, R>) => View<T> = drop(1);
 */
export type StepRange<T, R, I = IterableOf<T>> = [R] extends [never] ? R : I;

/**
 * The parameter of a step whose callback takes a `T`, and which keeps the narrower elements `E`.
 *
 * @example
 * const words: Input<unknown, string[], string> = ['ada'];
 */
export type Input<T, R, E> = StepRange<T, R, IterableWithin<T, E>>;

/**
 * A parameter that takes any range `R`, or a union of ranges. Its elements are `ItemOf<T, R, Z>`.
 *
 * @example
 * const pets: AnyRange<number, number[] | string[], never> = ['ada'];
 */
export type AnyRange<T, R, Z> = RangeOf<ItemOf<T, R, Z>, R>;

/**
 * As `RangeOf<T, R>`, and it also infers the range's own element type, which may be narrower, as `E`.
 *
 * @example
 * const words: RangeWithin<unknown, string, string[]> = ['ada'];
 */
export type RangeWithin<T, E, R> = [R] extends [never] ? Iterable<E> | NoInfer<R> : StepRange<T, R>;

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
