import type { CapabilitiesOf, Filtered } from '../core/capabilities/capabilities.js';
import type { ElementOf, Within } from '../core/types/elements.js';
import type { View } from '../core/view/view.js';

// The signatures of `pipe` have a type parameter for each value, and these aids to inference:
//
// - `B1` is the `this` of the step that gives `B`, and so on. The compiler infers nothing through an
//   overloaded function that is passed bare, so `min`, `distinct` and their like say there what
//   they give. The step before the last is told there which type the caller wants.
// - A value is `any` by default. If an argument is no step at all, the compiler stops inferring and
//   reports the first argument that does not fit; with `any`, the correct ones in front do fit.
// - `Z` is always `never`.

/** For a union of ranges, the elements of those members that do not hold the elements of all. */
type OddElements<A, Whole = A> = A extends unknown
  ? [Whole] extends [A]
    ? never
    : A extends Iterable<infer E>
      ? [ElementOf<Whole>] extends [E]
        ? never
        : Within<never, E>
      : never
  : never;

/**
 * The source `A` as the first step sees it. From `Cat[] | Dog[]` a step would infer `Cat`, so such a
 * union is also given as one `Iterable<Cat | Dog>`. Because the test is of an object, it is decided
 * even for a type parameter, which stays as it is; `Z` holds it back until `pipe` is called.
 */
export type Merged<A, Z> = { odd: OddElements<A> } | Z extends { odd: never }
  ? A
  : [A] extends [Iterable<unknown>]
    ? A & Iterable<ElementOf<A>>
    : A;

/** What a step that was passed bare gives for the input `I`, where `This` says so. */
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
 * What the last step gives. `Wanted` is inferred from a branch that is never taken, which lets
 * `map(() => ({ kind: 'a' })), toArray()` keep its literal where the caller wants one.
 */
export type Result<I, O, This, Wanted = unknown> = unknown extends This
  ? O
  : This extends never
    ? Wanted
    : Bare<I, O, This>;
