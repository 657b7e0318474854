import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Filtered } from '../core/capabilities/capabilities.js';
import * as flag from '../core/capabilities/flags.js';
import { follow } from '../core/places/follow.js';
import { type Place, type Slot, settled } from '../core/places/place.js';
import { BACK, isEnd, type Reader, type Scope } from '../core/traversal/reader.js';
import { filterStage, type Stage } from '../core/traversal/stage.js';
import { Walker } from '../core/traversal/walker.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { Kept } from '../core/types/narrowing.js';
import type { AnyRange, StepRange } from '../core/types/ranges.js';
import type { GuardedStep, TestedStep, TestedView } from '../core/types/tested-view.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

const KEPT = flag.FORWARD | flag.BIDIRECTIONAL | flag.COMMON | flag.WRITABLE | flag.ENDLESS;

export function filterFlags(flags: number, test: { length: number }): number {
  return (flags & KEPT) | flag.reversibleWith(flags, test);
}

export class FilterView<T> extends AdaptedView<T> {
  constructor(
    name: string,
    input: View<T>,
    private readonly test: Callback<T>,
  ) {
    super(name, filterFlags(input.flags, test), input);
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    const test = this.test;
    if (!free) {
      const read = this.input.reader(false, scope);
      let next = 0;
      return () => {
        for (;;) {
          const index = next++;
          const value = read(index);
          if (isEnd(value) || test(value, index)) return value;
        }
      };
    }
    const walker = new Walker(this.input, free, scope);
    return (position) => {
      for (;;) {
        const value = walker.next(position === BACK);
        if (isEnd(value) || test(value, walker.index as number)) return value;
      }
    };
  }

  override drive(line: Stage): boolean {
    return this.input.drive(filterStage(this.test, line));
  }

  pred(): Callback<T> {
    return this.test;
  }

  override slot(index: number): Slot | undefined {
    return this.input.slot(index);
  }

  override edge(back: boolean): Place<T> | undefined {
    const test = this.test;
    return follow(this.input.outermost(back), back, (inner, back) => {
      for (let place: Place<T> | undefined = inner; place; place = place.step(back)) {
        place = settled(place);
        if (test(place.read(), place.index)) return place;
      }
      return undefined;
    });
  }
}

function filterRange<T>(range: Iterable<T>, test: Callback<T>): View<T> {
  return new FilterView('filter', asView('filter', range), test);
}

/**
 * The elements that pass `test`. A type guard narrows them, and a cursor writes through.
 *
 * @example
 * toArray(filter([1, 2, 3, 4], (x) => x % 2 === 0)); // => [2, 4]
 * pipe([1, 2, 3], filter((x) => x < 3)).back(); // => 2
 */
export function filter<T, S extends T>(
  test: (value: T, index: number) => value is S,
): GuardedStep<T, S, Filtered>;
export function filter(
  test: BooleanConstructor,
): <T, R>(range: StepRange<T, R>) => TestedView<Kept<T>, CapabilitiesOf<R, Filtered>>;
export function filter<T, B = unknown>(test: Fn<T, Verdict<B>>): TestedStep<T, Filtered>;
export function filter<T, S extends ItemOf<T, R, Z>, R, Z = never>(
  range: AnyRange<T, R, Z>,
  test: (value: ItemOf<T, R, Z>, index: number) => value is S,
): TestedView<S, CapabilitiesOf<R, Filtered>>;
export function filter<T, R, Z = never>(
  range: AnyRange<T, R, Z>,
  test: BooleanConstructor,
): TestedView<Kept<ItemOf<T, R, Z>>, CapabilitiesOf<R, Filtered>>;
export function filter<T, R, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): TestedView<ItemOf<T, R, Z>, CapabilitiesOf<R, Filtered>>;
export function filter(...args: unknown[]): unknown {
  return withCallback('filter', 'test', args, filterRange);
}
