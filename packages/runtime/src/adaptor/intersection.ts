import { checkNoThird } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD } from '../core/capabilities/flags.js';
import type { Reader, Scope } from '../core/traversal/reader.js';
import type { Stage } from '../core/traversal/stage.js';
import type { AnyRange, ItemOf, StepRange } from '../core/types/steps.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asFiniteView, asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { toSet } from '../terminal/to-set.js';
import { FilterView } from './filter.js';

class IntersectionView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly other: View<unknown>,
  ) {
    super('intersection', input.flags & ((other.flags & FORWARD) | ENDLESS), input);
  }

  /** The filter of one traversal. Deleting what it finds is what drops the repeats. */
  private filtered(): View<T> {
    const wanted = toSet(this.other);
    return new FilterView(this.name, this.input, (value) => wanted.delete(value));
  }

  reader(_free: boolean, scope: Scope): Reader<T> {
    return this.filtered().reader(false, scope);
  }

  override drive(line: Stage): boolean {
    return this.filtered().drive(line);
  }
}

/**
 * The elements that are also in `other`, without repeats. Each traversal reads `other` into a Set.
 *
 * @example
 * pipe([1, 2, 3, 2], intersection([3, 2]), toArray); // => [2, 3]
 */
export function intersection<T, R, O extends Iterable<unknown>, Z = never>(
  range: AnyRange<T, R, Z>,
  other: O,
): View<ItemOf<T, R, Z>, CapabilitiesOf<R | O, 'forward'>>;
export function intersection<O extends Iterable<unknown>>(
  other: O,
): <T, R>(range: StepRange<T, R>) => View<T, CapabilitiesOf<R | O, 'forward'>>;
export function intersection(...args: unknown[]): unknown {
  checkNoThird('intersection', args[2]);
  return unary(
    args,
    (other) => asFiniteView('intersection', other as Iterable<unknown>, 'other'),
    (range, other) => new IntersectionView(asView('intersection', range), other),
  );
}
