import type { CapabilitiesOf, ElementOf } from '../index.js';

/** `true` only if the types are identical, so that `any` and `unknown` do not pass for a match. */
type Identical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

interface Check<Actual> {
  is<Expected>(...mismatch: Identical<Actual, Expected> extends true ? [] : [Actual]): void;
}

/** `typeOf(value).is<T>()` compiles only if `value` is exactly a `T`. */
export declare function typeOf<T>(value: T): Check<T>;
export declare function elementOf<R>(range: R): Check<ElementOf<R>>;
export declare function capabilitiesOf<R>(range: R): Check<CapabilitiesOf<R>>;
