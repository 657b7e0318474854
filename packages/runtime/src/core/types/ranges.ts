import type { ItemOf } from './elements.js';

// The types of the parameters that take a range.
//
// The compiler infers to both branches of a conditional type, but checks an argument against only
// the one that is taken. So a branch that is never taken can infer something more, at no cost to
// what is accepted. Most of the types here are built on that.

/** The note of the error for a source that has no iterator. */
export type NotAsync =
  'a promise must be awaited first; for an async iterable, use @rangefuse/runtime/async';

/**
 * An `Iterable<T>`, as the signatures declare it. It is cheaper to check, and the error for a
 * promise or an async iterable says what to do.
 *
 * @example
 * const numbers: SyncIterable<number> = [1, 2];
 */
export type SyncIterable<T> = NotedIterable<T, NotAsync>;

/** A hover shows the alias above, but an error about a missing member shows this, with its note. */
interface NotedIterable<T, _Note> {
  [Symbol.iterator](): { next(): IteratorResult<T> };
}

/**
 * A parameter that takes an `Iterable<T>`, and infers the argument's own type as `R`.
 * `R & Iterable<T>` would say the same, at many times the cost, and would hide `T` from the step in
 * front.
 *
 * @example
 * type Sample = <T, R>(range: RangeOf<T, R>) => View<T, CapabilitiesOf<R, Indexed>>;
 * const sample: Sample = stride(10);
 */
export type RangeOf<T, R> = [R] extends [never] ? R : SyncIterable<T>;

/**
 * A parameter that takes any range `R`, or a union of ranges. Its elements are `ItemOf<T, R, Z>`.
 *
 * @example
 * const pets: AnyRange<number, number[] | string[], never> = ['ada'];
 */
export type AnyRange<T, R, Z> = RangeOf<ItemOf<T, R, Z>, R>;

/**
 * An `Iterable<T>`, except that from a source of type `any` the compiler infers `any` for `T`.
 *
 * @example
 * const numbers: IterableOf<number> = [1, 2];
 */
export type IterableOf<T> =
  // Always true. Unlike `never extends T`, the test itself is no place to infer `T` from.
  keyof T extends PropertyKey ? SyncIterable<T> : T | SyncIterable<T> | null | undefined;

/**
 * An `IterableOf<Within<T, E>>`, written so that both can be inferred.
 *
 * @example
 * const words: IterableWithin<unknown, string> = ['ada'];
 */
export type IterableWithin<T, E> = unknown extends E ? IterableOf<T> : IterableOf<E>;

/**
 * The parameter of a step: an `IterableOf<T>` that infers the argument's own type as `R`.
 *
 * @example
 * const rest: <T, R>(range: StepRange<T, R>) => View<T> = drop(1);
 */
export type StepRange<T, R, I = IterableOf<T>> = [R] extends [never] ? R : I;

/**
 * The parameter of a step whose callback takes a `T`, and which keeps the narrower elements `E`:
 * an `IterableWithin<T, E>` that infers the argument's own type as `R`.
 *
 * @example
 * const words: Input<unknown, string[], string> = ['ada'];
 */
export type Input<T, R, E> = [R] extends [never]
  ? R
  : unknown extends E
    ? IterableOf<T>
    : IterableOf<E>;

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
