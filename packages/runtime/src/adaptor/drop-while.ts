import type { Callback } from '../core/arguments/callback.js';
import { withCallback } from '../core/arguments/forms.js';
import type { CapabilitiesOf, Filtered } from '../core/capabilities/capabilities.js';
import { CONTIGUOUS, RANDOM_ACCESS, SIZED } from '../core/capabilities/flags.js';
import { edgeFrom } from '../core/places/follow.js';
import { type Place, type Slot, settled } from '../core/places/place.js';
import { Deque } from '../core/traversal/deque.js';
import { BACK, END, type Reader, type Scope } from '../core/traversal/reader.js';
import type { Fn, Verdict } from '../core/types/callbacks.js';
import type { ItemOf } from '../core/types/elements.js';
import type { AnyRange } from '../core/types/ranges.js';
import type { TestedStep, TestedView } from '../core/types/tested-view.js';
import { AdaptedView } from '../core/view/adapted-view.js';
import { asView } from '../core/view/as-view.js';
import type { View } from '../core/view/view.js';

class DropWhileView<T> extends AdaptedView<T> {
  constructor(
    input: View<T>,
    private readonly test: Callback<T>,
  ) {
    super('dropWhile', input.flags & ~(RANDOM_ACCESS | CONTIGUOUS | SIZED), input);
  }

  reader(free: boolean, scope: Scope): Reader<T> {
    const test = this.test;
    const items = new Deque(this.input, free, scope);
    let dropping = true;
    return (position) => {
      for (let index = 0; dropping; index++) {
        const value = items.next(false);
        if (value === END) return END;
        if (test(value, index)) continue;
        dropping = false;
        items.putBack(false, value);
      }
      return items.next(position === BACK);
    };
  }

  pred(): Callback<T> {
    return this.test;
  }

  override slot(index: number): Slot | undefined {
    return this.input.slot(index);
  }

  override edge(back: boolean): Place<T> | undefined {
    const test = this.test;
    let first = this.input.outermost(false);
    for (; first; first = first.step(false)) {
      first = settled(first);
      if (!test(first.read(), first.index)) break;
    }
    return edgeFrom(this.input, first, back);
  }
}

function dropRangeWhile<T>(range: Iterable<T>, test: Callback<T>): View<T> {
  return new DropWhileView(asView('dropWhile', range), test);
}

/**
 * The elements from the first that fails `test` onward.
 *
 * @example
 * pipe([1, 2, 9, 3], dropWhile((x) => x < 5), toArray); // => [9, 3]
 */
export function dropWhile<T, B = unknown>(test: Fn<T, Verdict<B>>): TestedStep<T, Filtered>;
export function dropWhile<T, R, Z = never, B = unknown>(
  range: AnyRange<T, R, Z>,
  test: Fn<ItemOf<T, R, Z>, Verdict<B>>,
): TestedView<ItemOf<T, R, Z>, CapabilitiesOf<R, Filtered>>;
export function dropWhile(...args: unknown[]): unknown {
  return withCallback('dropWhile', 'test', args, dropRangeWhile);
}
