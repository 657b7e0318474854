import type { CapabilitiesOf, Capability } from '../capabilities/capabilities.js';
import type { NoArray, View } from '../view/view.js';
import type { Guarded } from './narrowing.js';
import type { Input, RangeWithin } from './ranges.js';

/**
 * What `filter`, `takeWhile` and `dropWhile` give: a view that also shows its test.
 *
 * @example
 * const small: TestedView<number> = filter([1, 7], (x) => x < 3);
 * small.pred()(6); // => false
 */
export type TestedView<T, C extends Capability = never> = LazyTestedView<T, C, NoArray>;

interface LazyTestedView<T, C extends Capability, _Note> extends View<T, C> {
  /** The test that the view was made with. */
  pred(): { test(value: T, index?: number): unknown }['test'];
}

/**
 * A step that gives a `TestedView`. Its elements keep their own type, even if `T` is wider.
 *
 * @example
 * const small: TestedStep<number, Bidirectional> = filter((x: number) => x < 3);
 * small([1, 2, 7]).back(); // => 2
 */
export type TestedStep<T, K extends Capability = never> = {
  step<R, E extends T>(range: Input<T, R, E>): TestedView<E, CapabilitiesOf<R, K>>;
}['step'];

/**
 * A step whose test is a guard from `T` to `S`.
 *
 * @example
 * const words: GuardedStep<unknown, string, never> = filter((x) => typeof x === 'string');
 */
export type GuardedStep<T, S, K extends Capability> = {
  step<R, E extends S = S>(
    range: RangeWithin<T, E, R>,
  ): TestedView<Guarded<S, E, R>, CapabilitiesOf<R, K>>;
}['step'];
