import type { CapabilitiesOf, Capability } from '../capabilities/capabilities.js';
import type { View } from '../view/view.js';
import type { IterableOf, IterableWithin, StepRange } from './ranges.js';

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
