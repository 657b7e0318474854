import { checkNoThird } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import type { AnyRange, ElementOf, ItemOf, StepRange } from '../core/types/steps.js';
import { asFiniteView, asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { ConcatView } from '../source/concat.js';
import { DistinctView } from './distinct.js';

function unionRange<T>(range: Iterable<T>, other: View<T>): View<T> {
  return new DistinctView('union', new ConcatView('union', [asView('union', range), other]));
}

/**
 * The elements of the input and then those of `other`, without repeats.
 *
 * @example
 * pipe([1, 2, 1], union([3, 2]), toArray); // => [1, 2, 3]
 */
export function union<T, R, O extends Iterable<unknown>, Z = never>(
  range: AnyRange<T, R, Z>,
  other: O,
): View<ItemOf<T, R, Z> | ElementOf<O>, CapabilitiesOf<R | O, 'forward'>>;
export function union<O extends Iterable<unknown>>(
  other: O,
): <T, R>(range: StepRange<T, R>) => View<T | ElementOf<O>, CapabilitiesOf<R | O, 'forward'>>;
export function union(...args: unknown[]): unknown {
  checkNoThird('union', args[2]);
  return unary(
    args,
    (other) => asFiniteView('union', other as Iterable<unknown>, 'other'),
    unionRange,
  );
}
