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
 * The element type `E` that a step is applied to, where its callback accepts the wider `T`. It is
 * `T` while `E` is unknown, which is how the callback gets its type inside `pipe`.
 *
 * @example
 * const word: Within<unknown, string> = 'ada';
 */
export type Within<T, E> = unknown extends E ? T : E;
