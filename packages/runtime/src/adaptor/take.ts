import { checkCount } from '../core/arguments/checks.js';
import { unary } from '../core/arguments/forms.js';
import type { TakeCapabilities } from '../core/capabilities/capabilities.js';
import * as flag from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import type { Place, Slot } from '../core/places/place.js';
import { END, type Reader, type Scope } from '../core/traversal/reader.js';
import { GREATEST_LIMIT, limitStage, type Stage } from '../core/traversal/stage.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

function takeFlags(flags: number, count: number): number {
  const kept = count === Infinity ? flags : flags & ~flag.ENDLESS;
  if (!(kept & flag.RANDOM_ACCESS)) return kept & ~(flag.COMMON | flag.REVERSIBLE);
  return kept & flag.ENDLESS ? kept : kept | flag.INDEXED;
}

export class TakeView<T> extends AdaptedView<T> {
  constructor(
    name: string,
    input: View<T>,
    protected readonly count: number,
    gained = 0,
  ) {
    super(name, takeFlags(input.flags, count) | gained, input);
  }

  override extent(): number {
    return Math.min(this.input.extent(), this.count);
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    const count = this.count;
    const read = this.input.reader(free, scope);
    return (position) => (position < count ? read(position) : END);
  }

  override drive(line: Stage): boolean {
    const count = this.count;
    // Taking nothing still opens and closes the input.
    if (count === 0 || count > GREATEST_LIMIT) return super.drive(line);
    const limit = limitStage(count, line);
    return this.input.drive(limit) && limit.count > 0;
  }

  override slot(index: number): Slot | undefined {
    return this.flags & flag.RANDOM_ACCESS ? this.input.slot(index) : undefined;
  }

  /** The last place does not step its input, which might search for ever. */
  override edge(): Place<T> | undefined {
    const count = this.count;
    return follow<T>(
      count > 0 ? this.input.outermost(false) : undefined,
      false,
      (inner, _back, index) =>
        index + 1 < count
          ? inner
          : { ...inner, step: (back) => (back ? inner.step(true) : undefined) },
    );
  }
}

function checkTaken(count: unknown): number {
  return checkCount('take', 'count', count);
}

function takeRange<T>(range: Iterable<T>, count: number): View<T> {
  return new TakeView('take', asView('take', range), count);
}

/**
 * The first `count` elements, or all if there are fewer. It pulls no more than that.
 *
 * @example
 * toArray(take([1, 2, 3], 2)); // => [1, 2]
 * pipe(iota(1), take(3)).size(); // => 3
 */
export function take<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  count: number,
): View<ItemOf<T, R, Z>, TakeCapabilities<R>>;
export function take(count: number): <T, R>(range: StepRange<T, R>) => View<T, TakeCapabilities<R>>;
export function take(...args: unknown[]): unknown {
  return unary(args, checkTaken, takeRange);
}
