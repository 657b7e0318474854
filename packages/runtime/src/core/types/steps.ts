import type { CapabilitiesOf, Capability } from '../capabilities/capabilities.js';
import type { View } from '../view/view.js';

/**
 * The element type of the range type `R`.
 *
 * @example
 * const entry: ElementOf<Map<string, number>> = ['ada', 1815];
 */
export type ElementOf<R> = R extends Iterable<infer T> ? T : KeepAny<R>;

/** `any` takes both branches of a conditional type, and this makes it win over the other. */
// biome-ignore lint/suspicious/noExplicitAny: a source of type `any` has such elements
type KeepAny<R> = 0 extends 1 & R ? any : never;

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
 * An `Iterable<T>`, except that from a source of type `any` the compiler infers `any` for `T`. It
 * does so through the second branch, which is never taken.
 *
 * @example
 * const numbers: IterableOf<number> = [1, 2];
 */
export type IterableOf<T> = [never] extends [T]
  ? NoInfer<Iterable<T>>
  : T | Yielding<T> | null | undefined;

/**
 * An `IterableOf<Within<T, E>>`, written so that both can be inferred.
 *
 * @example
 * const words: IterableWithin<unknown, string> = ['ada'];
 */
export type IterableWithin<T, E> = unknown extends E ? IterableOf<T> : IterableOf<E>;

/** As much of `Iterable<T>` as inference needs. Each further method would cost instantiations. */
interface Yielding<T> {
  [Symbol.iterator](): { next(): IteratorResult<T> };
}

/**
 * The parameter of a step: a `RangeOf<T, R>` that gives a source of type `any` such elements.
 *
 * @example
 * const rest: <T, R>(range: StepRange<T, R>) => View<T> = drop(1);
 */
export type StepRange<T, R, I = IterableOf<T>> = [R] extends [never] ? R : I;

/**
 * The element type of the range type `R`, from which the compiler has inferred `T`. From a union
 * such as `Cat[] | Dog[]` it infers only `Cat`, and this adds the rest. Because the test is of an
 * object, it is decided even where `R` is a type parameter, and gives just `T`. That would also
 * happen in a signature, so `Z`, an unused type parameter of it, holds the test back until a call.
 *
 * @example
 * const item: ItemOf<number, number[] | string[], never> = 'ada';
 */
export type ItemOf<T, R, Z> =
  | T
  | ([Z, { rest: OtherItems<NoInfer<T>, NoInfer<R>> }] extends [unknown, { rest: never }]
      ? never
      : OtherItems<NoInfer<T>, NoInfer<R>>);

/** `Within` makes it count as `never` while `R` is a type parameter. */
type OtherItems<T, R> = [R] extends [Iterable<T>]
  ? KeepAny<R>
  : [R] extends [Iterable<infer E>]
    ? Within<never, E>
    : never;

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
 * The element type `E` that a step is applied to, where its callback accepts the wider `T`. It is
 * `T` while `E` is unknown, which is how the callback gets its type inside `pipe`.
 *
 * @example
 * const word: Within<unknown, string> = 'ada';
 */
export type Within<T, E> = unknown extends E ? T : E;

// A step that has a callback is declared as a method. Inside `pipe` the callback's parameter is
// inferred from the step's own, and from a union of ranges a method gives the union of their
// elements, where a function gives the intersection.

/**
 * A step from a range of `T` to a view of `U` that keeps the capabilities `K` of its input.
 *
 * @example
 * const lengths: Step<string, number, Indexed> = map((word) => word.length);
 * lengths(['a', 'bcd']).at(1); // => 3
 */
export type Step<T, U, K extends Capability = never> = {
  step<R>(this: Wanted<U>, range: StepRange<T, R>): View<U, CapabilitiesOf<R, K>>;
}['step'];

/** It is `unknown`, but lets `pipe` tell a step, through `this`, which elements `U` are wanted. */
type Wanted<U> = never extends U ? unknown : Iterable<U>;

/**
 * A step from a range of `T` to a `U`.
 *
 * @example
 * const letters: Terminal<string, number> = sumBy((word) => word.length);
 */
export type Terminal<T, U> = { step(range: IterableOf<T>): U }['step'];

/**
 * A step that picks an element, which keeps its own type even if `T` is wider.
 *
 * @example
 * const longest: ElementTerminal<string> = maxBy((word) => word.length);
 */
export type ElementTerminal<T> = {
  step<E extends T>(range: IterableWithin<T, E>): E | undefined;
}['step'];

/**
 * A step that gives an array of the elements, which keep their own type even if `T` is wider.
 *
 * @example
 * const byLength: ArrayTerminal<string> = sortBy((word) => word.length);
 */
export type ArrayTerminal<T> = {
  step<E extends T>(range: IterableWithin<T, E>): E[];
}['step'];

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
