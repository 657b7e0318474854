import { checkNoThird } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type {
  Bidirectional,
  CapabilitiesOf,
  IfCapable,
} from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD, REVERSIBLE } from '../core/capabilities/flags.js';
import type { Place, Slot } from '../core/places/place.js';
import type { Reader, Scope } from '../core/traversal/reader.js';
import type { Stage } from '../core/traversal/stage.js';
import type { AnyRange, ItemOf, StepRange } from '../core/types/steps.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asFiniteView, asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { toSet } from '../terminal/to-set.js';
import { FilterView, filterFlags } from './filter.js';

/** Those of a filter. If `other` is single-pass, so is the view. */
function differenceFlags(input: number, other: number): number {
  const flags = filterFlags(input, { length: 1 });
  return other & FORWARD ? flags : flags & (ENDLESS | REVERSIBLE);
}

class DifferenceView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly other: View<unknown>,
  ) {
    super('difference', differenceFlags(input.flags, other.flags), input);
  }

  /** The filter of one traversal. */
  private filtered(): FilterView<T> {
    const unwanted = toSet(this.other);
    return new FilterView(this.name, this.input, (value) => !unwanted.has(value));
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    return this.filtered().reader(free, scope);
  }

  override drive(line: Stage): boolean {
    return this.filtered().drive(line);
  }

  override slot(index: number): Slot | undefined {
    return this.input.slot(index);
  }

  override edge(back: boolean): Place<T> | undefined {
    return this.filtered().edge(back);
  }
}

/**
 * The elements that are not in `other`, with their repeats. Each traversal reads `other` into a Set.
 *
 * @example
 * pipe([1, 2, 1, 3], difference([2]), toArray); // => [1, 1, 3]
 */
export function difference<T, R, O extends Iterable<unknown>, Z = never>(
  range: AnyRange<T, R, Z>,
  other: O,
): View<
  ItemOf<T, R, Z>,
  IfCapable<O, 'forward', CapabilitiesOf<R, Bidirectional | 'writable'>, never>
>;
export function difference<O extends Iterable<unknown>>(
  other: O,
): <T, R>(
  range: StepRange<T, R>,
) => View<T, IfCapable<O, 'forward', CapabilitiesOf<R, Bidirectional | 'writable'>, never>>;
export function difference(...args: unknown[]): unknown {
  checkNoThird('difference', args[2]);
  return unary(
    args,
    (other) => asFiniteView('difference', other as Iterable<unknown>, 'other'),
    (range, other) => new DifferenceView(asView('difference', range), other),
  );
}
