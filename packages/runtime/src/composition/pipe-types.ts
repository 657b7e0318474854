import type { CapabilitiesOf, Filtered } from '../core/capabilities/capabilities.js';
import type { ElementOf, Within } from '../core/types/elements.js';
import type { View } from '../core/view/view.js';

// In essence, the signature of `pipe` for two steps is
//
//   pipe<A, B, C>(source: A, b: (input: A) => B, c: (input: B) => C): C
//
// Each thing that the real ones add makes one kind of call infer well:
//
//   pipe(pets, take(2)), of `Cat[] | Dog[]`    `Merged` and `Z`
//   pipe(xs, sort, first), with a bare step    `Bare`, and the `this` types `B1`, `C1`, …
//   a step that does not fit its input         `Out`
//   an argument that is no step at all         the default `any`: the compiler stops inferring
//                                              there, and the steps in front must still fit
//   a result whose type is declared            `Wanted`

/**
 * The source `A` as the first step sees it. From `Cat[] | Dog[]` a step would infer `Cat`, so such a
 * union is also given as one range. Because the test is of an object, it is decided even for a type
 * parameter, which stays as it is. `Z`, which is always `never`, holds it back until `pipe` is called.
 */
export type Merged<A, Z> = { odd: OddElements<A> } | Z extends { odd: never } ? A : AsOneRange<A>;

type AsOneRange<A> = [A] extends [Iterable<unknown>] ? A & Iterable<ElementOf<A>> : A;

/** The elements of each `Member` of a union of ranges that does not hold those of the `Whole`. */
type OddElements<Member, Whole = Member> = Member extends unknown
  ? [Whole] extends [Member]
    ? never
    : FewerElements<Member, ElementOf<Whole>>
  : never;

/** The elements of `R` if they fall short of `All`. `Within` makes it `never` while `R` is generic. */
type FewerElements<R, All> =
  R extends Iterable<infer E> ? ([All] extends [E] ? never : Within<never, E>) : never;

/** A `this` that works out an `output` from its `input`. So the async types can stay out of here. */
export interface Gives {
  gives: 'output';
  input: unknown;
  output: unknown;
}

/**
 * What a bare step gives for the input `I`. The compiler infers `O` from the last overload alone, and
 * as if that were not generic, so `min`, `max`, `sort` and `distinct` say it there, as their `this`.
 */
type Bare<I, O, This> = This extends { gives: 'element' }
  ? ElementOf<I> | undefined
  : This extends { gives: 'array' }
    ? ElementOf<I>[]
    : This extends { gives: 'view' }
      ? View<ElementOf<I>, CapabilitiesOf<I, 'forward'>>
      : This extends { gives: 'filtered' }
        ? View<ElementOf<I>, CapabilitiesOf<I, Filtered>>
        : This extends { gives: 'pair' }
          ? [min: ElementOf<I>, max: ElementOf<I>] | undefined
          : This extends Gives
            ? (This & { input: I })['output']
            : O;

/**
 * What a step from `I` to `O` gives to the next. Behind a condition, what the next step accepts is a
 * weaker clue to `O` than what this one returns, so a mismatch is reported at the later of the two.
 */
export type Out<I, O, This> = unknown extends This
  ? O
  : [This] extends [never]
    ? O
    : NoInfer<Bare<I, O, This>>;

/**
 * What the last step gives. `Wanted` is the `this` of the step before, and is inferred from the type
 * that the caller declares, through a branch that is never taken. So in
 * `map(() => ({ kind: 'a' })), toArray()` the callback keeps its literal where one is wanted.
 */
export type Result<I, O, This, Wanted = unknown> = unknown extends This
  ? O
  : This extends never
    ? Wanted
    : Bare<I, O, This>;
