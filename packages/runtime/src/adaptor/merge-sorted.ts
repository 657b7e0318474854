import type { Compare } from '../core/arguments/callback.js';
import { withOtherRange } from '../core/arguments/two-ranges.js';
import type { CapabilitiesOf } from '../core/capabilities/capabilities.js';
import { ENDLESS, FORWARD, SIZED } from '../core/capabilities/flags.js';
import { END, type End, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import { openBoth } from '../core/traversal/two-readers.js';
import type { Comparator } from '../core/types/comparator.js';
import type { ElementOf, ItemOf } from '../core/types/elements.js';
import type { AnyRange, Input } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';
import { comesBefore } from '../ordering/comes-before.js';

function mergeFlags(input: number, other: number): number {
  return (input & other & (FORWARD | SIZED)) | ((input | other) & ENDLESS);
}

class MergeView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly other: View<T>,
    private readonly compare: Compare<T> | undefined,
  ) {
    super('mergeSorted', mergeFlags(input.flags, other.flags), input);
  }

  override extent(): number {
    return this.input.extent() + this.other.extent();
  }

  /** A side that gave an element is pulled again only when the next one is asked for. */
  reader(_free: boolean, scope: Scope): Reader<T> {
    const compare = this.compare;
    const [readLeft, readRight] = openBoth(this.input, this.other, scope);
    let left: T | End = END;
    let right: T | End = END;
    let leftIndex = 0;
    let rightIndex = 0;
    let tookRight = false;
    return (position) => {
      if (!tookRight) left = readLeft(leftIndex++);
      if (tookRight || position === 0) right = readRight(rightIndex++);
      tookRight = isEnd(left) || (!isEnd(right) && comesBefore(right, left, compare));
      return tookRight ? right : left;
    };
  }
}

function mergeRange<T>(
  range: Iterable<T>,
  other: View<T>,
  compare: Compare<T> | undefined,
): View<T> {
  return new MergeView(asView('mergeSorted', range), other, compare);
}

/**
 * Two sorted ranges as one, by `compare` or else as `sort` orders them. Of elements that tie, those
 * of the input come first.
 *
 * @example
 * pipe([1, 4, 9], mergeSorted([2, 4]), toArray); // => [1, 2, 4, 4, 9]
 */
export function mergeSorted<T, O extends Iterable<unknown>, P extends unknown[] = []>(
  other: O,
  compare?: Comparator<T | ElementOf<O>, P>,
): {
  step<R, E extends T>(
    range: Input<T, R, E>,
  ): View<E | ElementOf<O>, CapabilitiesOf<R | O, 'forward' | 'sized'>>;
}['step'];
export function mergeSorted<T, R, O extends Iterable<unknown>, P extends unknown[] = [], Z = never>(
  range: AnyRange<T, R, Z>,
  other: O,
  compare?: Comparator<ItemOf<T, R, Z> | ElementOf<O>, P>,
): View<ItemOf<T, R, Z> | ElementOf<O>, CapabilitiesOf<R | O, 'forward' | 'sized'>>;
export function mergeSorted(...args: unknown[]): unknown {
  return withOtherRange(
    'mergeSorted',
    'compare',
    args,
    (other) => asView('mergeSorted', other, 'other'),
    mergeRange,
  );
}
